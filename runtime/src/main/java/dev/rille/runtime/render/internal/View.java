package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import org.joml.Matrix4f;

/** One picture of the 3D world: through a camera, onto a target. */
final class View {
    /** Its near plane is fitted to what is drawn. */
    final Matrix4f viewProjection = new Matrix4f();

    Camera camera;
    float aspect;

    /** False if its background is not opaque. */
    boolean showsSky;
    /** Makes the view's target what is drawn into again, after a part has drawn elsewhere. */
    Runnable bindTarget = () -> {};

    View(Camera camera) {
        this.camera = camera;
    }
}
