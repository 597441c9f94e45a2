package dev.rille.runtime.texture.internal;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.asset.internal.NativeBytes;
import dev.rille.runtime.texture.Textures;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/** Decodes images, telling formats apart by their content. stb_image reads all but BMP. */
public final class ImageFormat implements AssetFormat<Image> {
    static final String TOO_MANY_PIXELS =
            "the textures and canvases would take more than 4 GB together; a reload keeps those that frames have made, and F5 restarts";

    /** Neither the JVM nor a software driver limits this memory, and the system would kill the process. */
    private static final long MOST_BYTES = 4L << 30;

    private static final int STAND_IN_SIZE = 64;
    private static final int STAND_IN_SQUARE = 8;

    private final java.util.concurrent.atomic.AtomicLong heldBytes = new java.util.concurrent.atomic.AtomicLong();

    @Override
    public Image decode(String path, AssetReader files) {
        try (NativeBytes file = files.readNative(path)) {
            Image image = decode(path, file.buffer());
            if (!admit(image)) {
                image.free();
                throw new LoadException(path, TOO_MANY_PIXELS);
            }
            return image;
        }
    }

    /** Counts an image until it is disposed of, unless that would pass the limit. Any thread may call this. */
    boolean admit(Image image) {
        if (heldBytes.addAndGet(bytesOf(image)) <= MOST_BYTES) {
            return true;
        }
        heldBytes.addAndGet(-bytesOf(image));
        return false;
    }

    private static long bytesOf(Image image) {
        return 4L * image.width() * image.height();
    }

    /** Decodes an image that needs no {@link #dispose}. */
    public static Image decode(String path, byte[] bytes) {
        try (NativeBytes file = NativeBytes.of(bytes)) {
            Image image = decode(path, file.buffer());
            try {
                return image.collectable();
            } finally {
                image.free();
            }
        }
    }

    private static Image decode(String path, ByteBuffer file) {
        if (!file.hasRemaining()) {
            throw new LoadException(path, "the file is empty");
        }
        if (!Bmp.matches(file)) {
            return decodeWithStb(path, file);
        }
        Bmp bmp = new Bmp(path, file);
        if (bmp.wrapsAnotherFormat()) {
            return decodeWithStb(path, bmp.wrappedFile());
        }
        checkSize(path, bmp.width, bmp.height);
        // LWJGL gives stb_image this same allocator, so the image frees either kind of pixels alike.
        Image image = Image.adopting(bmp.width, bmp.height, MemoryUtil.memCalloc(4 * bmp.width * bmp.height));
        try {
            bmp.decode(image.pixels());
            return image;
        } catch (RuntimeException e) {
            image.free();
            throw e;
        }
    }

    private static Image decodeWithStb(String path, ByteBuffer file) {
        UnsupportedImages.misread(file).ifPresent(reason -> {
            throw new LoadException(path, reason);
        });
        Netpbm.scaleToBytes(file);
        int[] width = {0};
        int[] height = {0};
        int[] channels = {0};
        // stb refuses the largest PNG headers itself, without saying what size they claim.
        if (file.limit() >= 24 && file.getInt(0) == 0x89504E47 && file.getInt(12) == 0x49484452) {
            checkSize(path, file.getInt(16), file.getInt(20));
        }
        if (stbi_info_from_memory(file, width, height, channels)) {
            checkSize(path, width[0], Math.abs(height[0]));
        }
        ByteBuffer decoded = stbi_load_from_memory(file, width, height, channels, 4);
        if (decoded == null) {
            throw new LoadException(
                    path,
                    UnsupportedImages.refused(file)
                            .orElse("not an image, or a damaged one (" + stbi_failure_reason() + ")"));
        }
        Image image = Image.adopting(width[0], height[0], decoded);
        try {
            checkSize(path, width[0], height[0]);
            return Exif.upright(image, file);
        } catch (LoadException | OutOfMemoryError e) {
            image.free();
            throw e;
        }
    }

    @Override
    public void dispose(Image image) {
        heldBytes.addAndGet(-bytesOf(image));
        image.free();
    }

    private static void checkSize(String path, int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Textures.MAX_SIZE) {
            throw new LoadException(
                    path,
                    "the image is " + width + " by " + height + " pixels; a side must be from 1 to "
                            + Textures.MAX_SIZE);
        }
    }

    public static byte[] encodePng(Image image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ByteBuffer pixels = MemoryUtil.memAlloc(image.pixels().capacity())
                .put(0, image.pixels(), 0, image.pixels().capacity());
        try (STBIWriteCallback append = STBIWriteCallback.create((context, data, size) -> {
            byte[] piece = new byte[size];
            STBIWriteCallback.getData(data, size).get(piece);
            png.writeBytes(piece);
        })) {
            STBImageWrite.stbi_write_png_to_func(append, 0, image.width(), image.height(), 4, pixels, 0);
        } finally {
            MemoryUtil.memFree(pixels);
        }
        return png.toByteArray();
    }

    @Override
    public void carryOver(Image old, Image fresh) {
        fresh.setFilter(old.filter());
        fresh.setWrap(old.wrap());
    }

    /** Magenta and black squares. */
    @Override
    public Image standIn() {
        ByteBuffer pixels = ByteBuffer.allocate(STAND_IN_SIZE * STAND_IN_SIZE * 4);
        for (int y = 0; y < STAND_IN_SIZE; y++) {
            for (int x = 0; x < STAND_IN_SIZE; x++) {
                pixels.putInt((x / STAND_IN_SQUARE + y / STAND_IN_SQUARE) % 2 == 0 ? 0xFF00FFFF : 0x000000FF);
            }
        }
        heldBytes.addAndGet(pixels.capacity());
        return new Image(STAND_IN_SIZE, STAND_IN_SIZE, pixels);
    }
}
