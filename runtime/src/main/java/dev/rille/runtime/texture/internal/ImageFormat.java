package dev.rille.runtime.texture.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;

/** Images as assets. It limits the memory that they take together. */
public final class ImageFormat implements AssetFormat<Image> {
    static final String TOO_MANY_PIXELS =
            "the textures and canvases would take more than 4 GB together; a reload keeps those that frames have made, and F5 restarts";

    /** Neither the JVM nor a software driver limits this memory, and the system would kill the process. */
    private static final long MOST_BYTES = 4L << 30;

    private static final int STAND_IN_SIZE = 64;
    private static final int STAND_IN_SQUARE = 8;

    private final AtomicLong heldBytes = new AtomicLong();
    private final ImageDecoder decoder;

    ImageFormat(ImageDecoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public Image decode(String path, AssetReader files) {
        return admitted(path, decoder.decode(path, files));
    }

    /** A transparent image for another format to fill, and to {@link #dispose} of. Any thread may call this. */
    public Image blank(String path, int width, int height) {
        return admitted(path, decoder.blank(path, width, height));
    }

    private Image admitted(String path, Image image) {
        if (!admit(image)) {
            image.free();
            throw new LoadException(path, TOO_MANY_PIXELS);
        }
        return image;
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

    @Override
    public void dispose(Image image) {
        heldBytes.addAndGet(-bytesOf(image));
        image.free();
    }

    @Override
    public void carryOver(Image old, Image fresh) {
        fresh.setFilter(old.filter());
        fresh.setWrap(old.wrap());
    }

    @Override
    public Image standIn() {
        Image image = checkerboard();
        heldBytes.addAndGet(bytesOf(image));
        return image;
    }

    /** Magenta and black squares. */
    public static Image checkerboard() {
        ByteBuffer pixels = ByteBuffer.allocate(STAND_IN_SIZE * STAND_IN_SIZE * 4);
        for (int y = 0; y < STAND_IN_SIZE; y++) {
            for (int x = 0; x < STAND_IN_SIZE; x++) {
                pixels.putInt((x / STAND_IN_SQUARE + y / STAND_IN_SQUARE) % 2 == 0 ? 0xFF00FFFF : 0x000000FF);
            }
        }
        return new Image(STAND_IN_SIZE, STAND_IN_SIZE, pixels);
    }
}
