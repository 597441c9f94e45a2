package dev.rille.runtime.camera.internal;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.internal.Resource;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A view and a lens. */
public final class Camera implements Resource {
    private static final float NEAR = 0.05f;
    private static final float FAR = 4000;

    private final Matrix4f view = new Matrix4f();
    private final Vector3f position = new Vector3f();
    private final Vector3f forward = new Vector3f();
    private final Vector3f upright = new Vector3f();
    private float fovy = 45;
    private Projection projection = Projection.PERSPECTIVE;

    Camera set(Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection) {
        if (!position.isFinite() || !target.isFinite() || !up.isFinite()) {
            throw new ArgumentException("camera", "its position, target and up must be finite");
        }
        this.fovy = Check.range("fovy", fovy, 0.001, projection == Projection.PERSPECTIVE ? 179.9 : 1e9);
        this.projection = projection;
        this.position.set(position);
        // A camera on its own target, or looking along its up, still has to show something.
        if (!target.sub(position, forward).normalize().isFinite()) {
            forward.set(0, 0, -1);
        }
        if (!up.normalize(upright).isFinite() || Math.abs(upright.dot(forward)) > 0.999999f) {
            boolean vertical = Math.abs(forward.y) > 0.9f;
            upright.set(0, vertical ? 0 : 1, vertical ? -1 : 0);
        }
        view.setLookAlong(forward, upright).translate(-position.x(), -position.y(), -position.z());
        return this;
    }

    @Override
    public Runnable saveState() {
        Camera saved = new Camera().copy(this);
        return () -> copy(saved);
    }

    private Camera copy(Camera other) {
        view.set(other.view);
        position.set(other.position);
        fovy = other.fovy;
        projection = other.projection;
        return this;
    }

    public Vector3fc position() {
        return position;
    }

    public Matrix4fc view() {
        return view;
    }

    public Matrix4f viewProjection(float aspect, Matrix4f out) {
        if (projection == Projection.PERSPECTIVE) {
            out.setPerspective((float) Math.toRadians(fovy), aspect, NEAR, FAR);
        } else {
            out.setOrthoSymmetric(fovy * aspect, fovy, NEAR, FAR);
        }
        return out.mul(view);
    }

    /** Finds the ray through a point of a screen of the given size. The direction has length 1. */
    public void ray(float x, float y, int width, int height, Vector3f origin, Vector3f direction) {
        float right = (2 * x - width) / height;
        float up = (height - 2 * y) / height;
        if (projection == Projection.PERSPECTIVE) {
            float spread = (float) Math.tan(Math.toRadians(fovy) / 2);
            origin.zero();
            direction.set(right * spread, up * spread, -1).normalize();
        } else {
            origin.set(right * fovy / 2, up * fovy / 2, 0);
            direction.set(0, 0, -1);
        }
        // The view only turns and moves, so its transpose turns back.
        origin.mulTransposeDirection(view).add(position);
        direction.mulTransposeDirection(view);
    }
}
