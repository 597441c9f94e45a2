package dev.rille.runtime.texture.internal;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Pixels as RGBA bytes, top row first, with alpha not premultiplied. A canvas has its pixels only on the GPU. */
public final class Image {
    private final int width;
    private final int height;
    private ByteBuffer pixels;

    /** What takes the pixels back, unless the collector does. */
    private @Nullable NativeMemory memory;

    /** All 16 bits of each pixel of a grey file that has so many, as a height map does. Otherwise it is empty. */
    CharBuffer fineGreys = CharBuffer.allocate(0);

    private TextureFilter filter = TextureFilter.POINT;
    private TextureWrap wrap = TextureWrap.CLAMP;
    private int version;
    private Alpha alpha = Alpha.PARTIAL;
    private int alphaVersion = -1;

    /** Which alphas the pixels have. */
    public enum Alpha {
        OPAQUE,
        OPAQUE_OR_CLEAR,
        PARTIAL
    }

    public Image(int width, int height, byte[] pixels) {
        this(width, height, ByteBuffer.wrap(pixels));
    }

    /** Large images belong outside the heap, where the collector need not stop the game to move them. */
    Image(int width, int height, ByteBuffer pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** A canvas of the renderer's own. */
    public static Image canvas(int width, int height, TextureFilter filter) {
        Image canvas = new Image(width, height, new byte[0]);
        canvas.filter = filter;
        return canvas;
    }

    /** Takes pixels from a memory, which {@link #free} gives back. */
    static Image adopting(int width, int height, ByteBuffer pixels, NativeMemory memory) {
        Image image = new Image(width, height, pixels.order(ByteOrder.BIG_ENDIAN));
        image.memory = memory;
        return image;
    }

    /** The same image, in memory that the collector frees. */
    Image collectable() {
        return new Image(
                width, height, ByteBuffer.allocateDirect(pixels.capacity()).put(0, pixels, 0, pixels.capacity()));
    }

    /** A use after this is an exception, and never a read of freed memory. */
    void free() {
        if (memory != null) {
            memory.free(pixels);
            memory = null;
            pixels = ByteBuffer.allocate(0);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean isCanvas() {
        return pixels.capacity() == 0;
    }

    /** To be used by index only. */
    public ByteBuffer pixels() {
        return pixels;
    }

    /** A pixel as {@code 0xRRGGBBAA}. */
    public int pixel(int x, int y) {
        return pixels.getInt(4 * (y * width + x));
    }

    /** A pixel's brightest channel, from 0 to 1. It has the file's precision unless the game has changed the pixel. */
    public float brightness(int x, int y) {
        int rgba = pixel(x, y);
        int level = Math.max(rgba >>> 24, Math.max(rgba >> 16 & 0xFF, rgba >> 8 & 0xFF));
        int fine = fineGreys.capacity() == 0 ? -1 : fineGreys.get(y * width + x);
        return fine >> 8 == level ? fine / 65535f : level / 255f;
    }

    void setPixel(int x, int y, int rgba) {
        pixels.putInt(4 * (y * width + x), rgba);
        changed();
    }

    /** A number that changes whenever the pixels do. */
    public int version() {
        return version;
    }

    public void changed() {
        version++;
    }

    /** A canvas counts as partial, since its pixels are not known here. */
    public Alpha alpha() {
        if (alphaVersion != version && !isCanvas()) {
            alphaVersion = version;
            alpha = Alpha.OPAQUE;
            for (int at = 3; at < pixels.capacity() && alpha != Alpha.PARTIAL; at += 4) {
                if (pixels.get(at) != -1) {
                    alpha = pixels.get(at) == 0 ? Alpha.OPAQUE_OR_CLEAR : Alpha.PARTIAL;
                }
            }
        }
        return alpha;
    }

    public TextureFilter filter() {
        return filter;
    }

    public void setFilter(TextureFilter filter) {
        this.filter = filter;
    }

    public TextureWrap wrap() {
        return wrap;
    }

    void setWrap(TextureWrap wrap) {
        this.wrap = wrap;
    }
}
