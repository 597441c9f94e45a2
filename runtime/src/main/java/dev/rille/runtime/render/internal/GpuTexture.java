package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.render.internal.device.Texture;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An image on the GPU, kept up with its pixels and its settings. */
final class GpuTexture {
    private static final int STRIP_BYTES = 1 << 18;

    private final GraphicsDevice device;
    private final Texture texture;
    private final Image image;
    private final Texture.Format format;
    private final boolean premultiplies;
    /** A material usually wants mipmaps, so they are made with the upload and not during a frame. */
    private final boolean ofMaterial;

    private TextureFilter filter;
    private Sampling sampling;
    private int version;
    private int rowsUploaded;
    private long bindings;
    private boolean hasMipmaps;
    private @Nullable GpuTexture copy;
    private @Nullable CanvasPixels readBack;

    private GpuTexture(
            GraphicsDevice device, Image image, Texture.Format format, boolean premultiplies, boolean ofMaterial) {
        this.format = format;
        this.device = device;
        this.ofMaterial = ofMaterial;
        this.image = image;
        this.premultiplies = premultiplies;
        version = image.version();
        filter = image.filter();
        sampling = Sampling.of(filter, image.wrap(), image.wrap());
        texture = device.newTexture(format, image.width(), image.height());
    }

    /** Premultiplied, so that filtering does not pull the colour of invisible pixels into the edges. */
    static GpuTexture ofSprite(GraphicsDevice device, Image image) {
        return new GpuTexture(device, image, Texture.Format.RGBA, true, false);
    }

    /** An opaque material ignores alpha. One that is masked or blended needs it premultiplied, like a sprite. */
    static GpuTexture ofMaterial(GraphicsDevice device, Image image, Texture.Format format, boolean premultiplies) {
        return new GpuTexture(device, image, format, premultiplies, true);
    }

    /** Uploads a few more rows, and returns true when all are there. */
    boolean uploadStrip() {
        if (version != image.version()) {
            version = image.version();
            rowsUploaded = 0;
        }
        if (rowsUploaded == image.height()) {
            return true;
        }
        int rowBytes = 4 * image.width();
        int rows = Math.min(image.height() - rowsUploaded, STRIP_BYTES / rowBytes);
        ByteBuffer strip = device.memory().allocateZeroed(rows * rowBytes);
        if (!image.isCanvas()) {
            fill(strip, rowsUploaded * rowBytes);
        }
        texture.write(0, rowsUploaded, image.width(), rows, strip);
        device.memory().free(strip);
        rowsUploaded += rows;
        hasMipmaps = ofMaterial && rowsUploaded == image.height();
        if (hasMipmaps) {
            texture.generateMipmaps();
        }
        return rowsUploaded == image.height();
    }

    private void fill(ByteBuffer strip, int from) {
        strip.put(0, image.pixels(), from, strip.capacity());
        for (int at = 0; premultiplies && at < strip.capacity(); at += 4) {
            int alpha = strip.get(at + 3) & 0xFF;
            for (int channel = 0; alpha < 255 && channel < 3; channel++) {
                int plain = strip.get(at + channel) & 0xFF;
                strip.put(
                        at + channel,
                        format == Texture.Format.SRGB
                                ? LinearAlpha.multiply(plain, alpha)
                                : (byte) ((plain * alpha + 127) / 255));
            }
        }
    }

    void uploadTheRest() {
        boolean whole = false;
        while (!whole) {
            whole = uploadStrip();
        }
    }

    /** Binds it with the image's own filter and wrap. */
    void bind(int unit) {
        bind(unit, image.filter());
    }

    /** Binds it with the image's own wrap. */
    void bind(int unit, TextureFilter wanted) {
        if (filter != wanted || sampling.wrapU() != image.wrap()) {
            filter = wanted;
            sampling = Sampling.of(filter, image.wrap(), image.wrap());
        }
        bind(unit, sampling);
    }

    void bind(int unit, Sampling wanted) {
        uploadTheRest();
        if (wanted.mipmaps() != Sampling.Mipmaps.NONE && !hasMipmaps) {
            texture.generateMipmaps();
            hasMipmaps = true;
        }
        texture.bind(unit, wanted);
        bindings++;
    }

    /** How often it has been bound to a unit. */
    long bindings() {
        return bindings;
    }

    /** Copies this canvas, upside down, onto a target of its size. */
    void flipOntoTarget() {
        uploadTheRest();
        texture.flipOntoTarget();
    }

    /** Makes this canvas what is drawn into. To sample it meanwhile is undefined, so no unit keeps it. */
    void bindAsTarget() {
        uploadTheRest();
        TextureUnit.unbindImages(device);
        noteDrawing();
        texture.bindAsTarget();
    }

    /** Forgets what was derived from this canvas's pixels. */
    void noteDrawing() {
        hasMipmaps = false;
        if (readBack != null) {
            readBack.outdate();
        }
    }

    /** The pixels of this canvas. The bound target stays bound. */
    CanvasPixels readBack() {
        uploadTheRest();
        if (readBack == null) {
            readBack = new CanvasPixels(device.memory(), texture, image.width(), image.height());
        }
        return readBack;
    }

    /** Returns what puts this canvas's pixels back, once. Both change the target. */
    Runnable savePixels() {
        Texture saved = device.newTexture(Texture.Format.RGBA, image.width(), image.height());
        bindAsTarget();
        saved.copyFromTarget();
        return () -> {
            saved.bindAsTarget();
            texture.copyFromTarget();
            noteDrawing();
            saved.delete();
        };
    }

    /** Returns what can be sampled in place of this canvas while it is the target: its pixels as they are now. */
    GpuTexture copyOfTarget() {
        if (copy == null) {
            copy = ofSprite(device, image);
            copy.rowsUploaded = image.height();
        }
        copy.texture.copyFromTarget();
        copy.hasMipmaps = false;
        return copy;
    }

    void delete() {
        if (copy != null) {
            copy.delete();
        }
        texture.delete();
    }
}
