package dev.rille.runtime.texture.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.asset.internal.NativeBytes;
import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.aseprite.AsepriteFile;
import dev.rille.runtime.texture.internal.aseprite.Compositor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Vector2ic;

/** Decodes images, telling formats apart by their content. The codec reads all but BMP and Aseprite files. */
public final class ImageDecoder {
    private final ImageCodec codec;
    private final NativeMemory memory;

    public ImageDecoder(ImageCodec codec, NativeMemory memory) {
        this.codec = codec;
        this.memory = memory;
    }

    /** The caller must {@link Image#free free} the image. */
    Image decode(String path, AssetReader files) {
        try (NativeBytes file = files.readNative(path, memory)) {
            return decode(path, file.buffer());
        }
    }

    /** Decodes an image that the collector frees. */
    public Image decode(String path, byte[] bytes) {
        try (NativeBytes file = NativeBytes.of(bytes, memory)) {
            Image image = decode(path, file.buffer());
            try {
                return image.collectable();
            } finally {
                image.free();
            }
        }
    }

    private Image decode(String path, ByteBuffer file) {
        if (!file.hasRemaining()) {
            throw new LoadException(path, "the file is empty");
        }
        if (AsepriteFile.matches(file)) {
            return firstFrameOf(path, file);
        }
        if (!Bmp.matches(file)) {
            return decodeWithCodec(path, file);
        }
        Bmp bmp = new Bmp(path, file);
        if (bmp.wrapsAnotherFormat()) {
            return decodeWithCodec(path, bmp.wrappedFile());
        }
        Image image = blank(path, bmp.width, bmp.height);
        try {
            bmp.decode(image.pixels());
            return image;
        } catch (RuntimeException e) {
            image.free();
            throw e;
        }
    }

    /** The caller must {@link Image#free free} the image. */
    Image blank(String path, int width, int height) {
        checkSize(path, width, height);
        return Image.adopting(width, height, memory.allocateZeroed(4 * width * height), memory);
    }

    private Image firstFrameOf(String path, ByteBuffer file) {
        byte[] bytes = new byte[file.limit()];
        file.get(0, bytes);
        AsepriteFile sprite = new AsepriteFile(path, bytes);
        int[] pixels = new Compositor(sprite, List.of(), 1).merge(0);
        Image image = blank(path, sprite.width(), sprite.height());
        image.pixels().asIntBuffer().put(pixels);
        return image;
    }

    private Image decodeWithCodec(String path, ByteBuffer file) {
        UnsupportedImages.misread(file).ifPresent(reason -> {
            throw new LoadException(path, reason);
        });
        Netpbm.scaleToBytes(file);
        checkClaimedSize(path, file);
        ImageCodec.Decoded decoded;
        try {
            decoded = codec.decode(file);
        } catch (IOException e) {
            throw new LoadException(
                    path,
                    UnsupportedImages.refused(file).orElse("not an image, or a damaged one (" + e.getMessage() + ")"),
                    e);
        }
        Image image = Image.adopting(decoded.width(), decoded.height(), decoded.pixels(), memory);
        image.fineGreys = decoded.fineGreys();
        try {
            checkSize(path, image.width(), image.height());
            return Orientation.upright(image, file);
        } catch (LoadException | OutOfMemoryError e) {
            image.free();
            throw e;
        }
    }

    private void checkClaimedSize(String path, ByteBuffer file) {
        // A codec may refuse the largest PNG headers without saying what size they claim.
        if (file.limit() >= 24 && file.getInt(0) == 0x89504E47 && file.getInt(12) == 0x49484452) {
            checkSize(path, file.getInt(16), file.getInt(20));
        }
        Vector2ic size = codec.sizeOf(file);
        if (size != null) {
            checkSize(path, size.x(), size.y());
        }
    }

    private static void checkSize(String path, int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Textures.MAX_SIZE) {
            throw new LoadException(
                    path,
                    "the image is " + width + " by " + height + " pixels; a side must be from 1 to "
                            + Textures.MAX_SIZE);
        }
    }
}
