package dev.rille.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Small files with known content, written by other code than the runtime's. */
public final class Fixtures {
    private Fixtures() {}

    /** An image from rows of ARGB pixels. */
    public static byte[] png(int width, int... argb) {
        BufferedImage image = new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, image.getHeight(), argb, 0, width);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** Red and green above blue and white. */
    public static byte[] quadrants() {
        return png(2, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF);
    }

    /** A 16-bit sine at half of full scale, in every channel. */
    public static byte[] tone(double hertz, double seconds, int rate, int channels) {
        int frames = (int) (seconds * rate);
        ByteBuffer samples = ByteBuffer.allocate(frames * channels * 2);
        for (int i = 0; i < frames * channels; i++) {
            int frame = i / channels;
            samples.putShort((short) Math.round(16384 * Math.sin(2 * Math.PI * hertz * frame / rate)));
        }
        AudioFormat format = new AudioFormat((float) rate, 16, channels, true, true);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            AudioSystem.write(
                    new AudioInputStream(new ByteArrayInputStream(samples.array()), format, frames),
                    AudioFileFormat.Type.WAVE,
                    file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** A glTF square from 0, 0 to 1, 1 that faces +z, under a node that moves it 1 to the right. */
    public static String gltfSquare(String material) {
        ByteBuffer data = ByteBuffer.allocate(86).order(ByteOrder.LITTLE_ENDIAN);
        for (float value : new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0}) {
            data.putFloat(value);
        }
        data.put(new byte[] {0, 1, 2, 0, 2, 3});
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
                 "nodes": [{"translation": [1, 0, 0], "children": [1]}, {"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2, "material": 0}]}],
                 "materials": [%s], "textures": [{"source": 0}], "images": [{"uri": "skin%%20a+b.png"}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"},
                               {"bufferView": 0, "byteOffset": 80, "componentType": 5121, "count": 6, "type": "SCALAR"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 86}],
                 "buffers": [{"byteLength": 86, "uri": "data:application/octet-stream;base64,%s"}]}
                """.formatted(material, Base64.getEncoder().encodeToString(data.array()));
    }
}
