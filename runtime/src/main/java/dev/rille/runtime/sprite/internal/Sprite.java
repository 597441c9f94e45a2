package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector3f;

/** A sprite of either kind. Billboards use no rotation, and 2D sprites no z. */
public final class Sprite implements Resource {
    private final Asset<Image> image;
    float x;
    float y;
    float z;
    float scale = 1;
    float rotation;
    Framing framing = Framing.WHOLE;

    /** Which part of its texture a 2D sprite shows, and how. A width of 0 is all of it. */
    record Framing(
            float x, float y, float width, float height, float originX, float originY, boolean flipX, boolean flipY) {
        static final Framing WHOLE = new Framing(0, 0, 0, 0, 0, 0, false, false);
    }

    Sprite(Asset<Image> image) {
        this.image = image;
    }

    public Image image() {
        return image.data();
    }

    public Vector3f position(Vector3f out) {
        return out.set(x, y, z);
    }

    /** Its width over its height. */
    public float aspect() {
        return (float) image().width() / image().height();
    }

    public float scale() {
        return scale;
    }

    @Override
    public boolean isStandIn() {
        return image.isStandIn();
    }

    @Override
    public Runnable saveState() {
        float[] saved = {x, y, z, scale, rotation};
        Framing savedFraming = framing;
        return () -> {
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
