package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Queues the sprites of a 3D view, each turned to face the camera. */
final class Billboards {
    private final Drawables drawables;
    private final DepthQueue translucent;
    private final ShadowCasters casters;
    private final Floats poses;
    private final Matrix4f view = new Matrix4f();
    private final Matrix4f transform = new Matrix4f();
    private final Vector3f eye = new Vector3f();
    private final Vector3f position = new Vector3f();
    private boolean castShadows;

    Billboards(Drawables drawables, DepthQueue translucent, ShadowCasters casters, Floats poses) {
        this.drawables = drawables;
        this.translucent = translucent;
        this.casters = casters;
        this.poses = poses;
    }

    void begin(Camera camera, boolean hasShadows) {
        view.set(camera.view());
        eye.set(camera.position());
        castShadows = hasShadows && drawables.lights().shadowSettings().billboards();
    }

    /** Sets where the next one stands. */
    Billboards at(float x, float y, float z) {
        position.set(x, y, z);
        return this;
    }

    /** Returns how near it may come to the eye. */
    float addWhole(Batch3d batch, Image image, float size, int color) {
        return add(batch, (float) image.width() / image.height(), size, true, color, 0);
    }

    /** The same for a rectangle of the batch's image. */
    float addPart(Batch3d batch, float sx, float sy, float sw, float sh, float size, boolean upright, int color) {
        int frameAt = poses.size() / 4;
        poses.add(sx).add(sy).add(sw).add(sh);
        return add(batch, sh == 0 ? 0 : Math.abs(sw / sh), size, upright, color, frameAt);
    }

    private float add(Batch3d batch, float aspect, float size, boolean upright, int color, int frameAt) {
        Sprite3dStore.placement(aspect, position, size, upright, view, transform);
        float distance = position.distance(eye) - Math.abs(size) * (1 + aspect) / 2;
        Batch3d.write(translucent.add(batch, -position.mulPosition(view).z), transform, color, -1, frameAt);
        if (castShadows) {
            casters.addBillboard(batch, transform, drawables.lighting().direction(), color, frameAt);
        }
        return distance;
    }
}
