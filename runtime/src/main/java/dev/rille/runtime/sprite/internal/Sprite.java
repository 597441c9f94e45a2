package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A sprite of either kind. Billboards use no rotation, and 2D sprites no z. */
public final class Sprite implements Resource {
    private static final int WHITE = 0xFFFFFFFF;

    private Asset<Image> image;

    /** The file that the image is from, unless it is from {@link #texture}. */
    @Nullable
    String path;

    long texture;

    /** What this frame's commands carry to tell which image they mean. See {@link TextureChanges}. */
    int tag;

    /** The tag of the image that it began the frame with, if that has changed. */
    int firstTag;

    int tint = WHITE;
    float x;
    float y;
    float z;
    float scale = 1;
    float rotation;
    Framing framing = Framing.WHOLE;
    boolean upright = true;
    long shader;

    /** Which part of its texture a sprite shows, and how. A width of 0 is all of it. */
    record Framing(
            float x, float y, float width, float height, float originX, float originY, boolean flipX, boolean flipY) {
        static final Framing WHOLE = new Framing(0, 0, 0, 0, 0, 0, false, false);
    }

    Sprite(Asset<Image> image, @Nullable String path, long texture) {
        this.image = image;
        this.path = path;
        this.texture = texture;
    }

    Asset<Image> asset() {
        return image;
    }

    /** Takes over an image, and returns the old one for the caller to release. */
    Asset<Image> exchange(Asset<Image> next) {
        Asset<Image> old = image;
        image = next;
        return old;
    }

    /** Multiplies a draw's tint with the stored one. */
    int tinted(int rgba) {
        return Tints.multiply(rgba, tint);
    }

    public Image image() {
        return image.data();
    }

    public Vector3f position(Vector3f out) {
        return out.set(x, y, z);
    }

    /** Its width over its height. */
    public float aspect() {
        return frameHeight() > 0 ? frameWidth() / frameHeight() : 0;
    }

    float frameWidth() {
        return framing.width() == 0 ? image().width() : framing.width();
    }

    float frameHeight() {
        return framing.width() == 0 ? image().height() : framing.height();
    }

    public boolean isUpright() {
        return upright;
    }

    public float scale() {
        return scale;
    }

    @Override
    public @Nullable String path() {
        return image.path();
    }

    @Override
    public boolean isStandIn() {
        return image.isStandIn();
    }

    @Override
    public Runnable saveState() {
        float[] saved = {x, y, z, scale, rotation};
        Framing savedFraming = framing;
        int savedTint = tint;
        boolean savedUpright = upright;
        long savedShader = shader;
        return () -> {
            tint = savedTint;
            upright = savedUpright;
            shader = savedShader;
            framing = savedFraming;
            x = saved[0];
            y = saved[1];
            z = saved[2];
            scale = saved[3];
            rotation = saved[4];
        };
    }

    @Override
    public void release() {
        image.release();
    }
}
