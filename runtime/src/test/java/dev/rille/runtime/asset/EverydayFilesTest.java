package dev.rille.runtime.asset;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.risingCrossings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as other programs and systems write them. */
class EverydayFilesTest extends RuntimeTest {

    /** Three pixels wide, with a white one in the last row. The last of the types is 16-bit grey. */
    @ParameterizedTest
    @CsvSource({
        "png,10,false",
        "png,12,false",
        "png,13,false",
        "png,2,true",
        "png,11,false",
        "jpg,1,true",
        "jpg,10,false"
    })
    void greyOneBitPalettedInterlacedAndProgressiveImages(String format, int type, boolean progressive)
            throws IOException {
        BufferedImage image = new BufferedImage(3, 9, type);
        IntStream.range(0, 27).forEach(i -> image.setRGB(i % 3, i / 3, i == 26 ? 0xFFFFFFFF : 0xFF000000));
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        if (format.equals("jpg")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(1);
        }
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("image").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        startHeadless();
        drawState.clear(Palette.RED.color());
        textures.draw(textures.load("image"), 0, 0, 1, 0, PLAIN);
        Screenshot frame = drawn();
        IntStream.range(0, 27).forEach(i -> assertNear(frame.rgb(i % 3, i / 3), i == 26 ? WHITE : BLACK));
    }

    @Test
    void aWaveWithAnOddSizedChunk() {
        byte[] plain = Fixtures.tone(200, 1, 44100, 1);
        ByteBuffer file = ByteBuffer.allocate(plain.length + 12).order(ByteOrder.LITTLE_ENDIAN);
        file.put(plain, 0, 36)
                .put("note".getBytes(UTF_8))
                .putInt(3)
                .putInt(0x616263)
                .put(plain, 36, plain.length - 36)
                .putInt(4, plain.length + 4);
        write("A.WAV", file.array());
        startHeadless();
        long sound = sounds.load("A.WAV");
        sounds.play(sound, 1, 1, 0);
        tick(60);
        assertThat(sounds.length(sound)).isEqualTo(1);
        assertThat(risingCrossings(frames(0, 60))).isCloseTo(200, within(2.0));
        assertThat(peak(frames(5, 50))).isCloseTo(16384, within(300));
    }
}
