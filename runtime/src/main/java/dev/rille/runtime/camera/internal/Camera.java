package dev.rille.runtime.camera.internal;

import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.internal.Resource;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/** A view and a lens. */
public final class Camera implements Resource {
    private static final float NEAR = 0.05f;
    private static final float FAR = 100_000;
    /** Here depth is linear, so a greater range would be too coarse. */
    private static final float ORTHOGRAPHIC_FAR = 4000;

    /** The near plane need not be farther out than the farthest thing's distance divided by this. */
    private static final float USEFUL_DEPTH_RATIO = 512;

    private static final double LEAST_TILT = Math.toRadians(1);

    private final Matrix4f view = new Matrix4f();
    private final Vector3f position = new Vector3f();
    private final Vector3f target = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f forward = new Vector3f();
    private final Vector3f upright = new Vector3f();
    /** Where its picture is on the screen: x, y, width and height. With no size, that is all of the screen. */
    final Vector4f area = new Vector4f(0);

    private float fovy = 45;
    private float near = NEAR;
    /** 0 for the projection's default. */
    private float far;

    private Projection projection = Projection.PERSPECTIVE;

    Camera set(Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection) {
        if (!position.isFinite() || !target.isFinite() || !up.isFinite()) {
            throw new ArgumentException("camera", "its position, target and up must be finite");
        }
        this.fovy = Check.range("fovy", fovy, 0.001, projection == Projection.PERSPECTIVE ? 179.9 : 1e9);
        this.projection = projection;
        this.position.set(position);
        this.target.set(target);
        this.up.set(up);
        // A camera on its own target, or looking along its up, still has to show something.
        if (!this.target.sub(position, forward).normalize().isFinite()) {
            forward.set(0, 0, -1);
        }
        if (!this.up.normalize(upright).isFinite() || Math.abs(upright.dot(forward)) > 0.999999f) {
            boolean vertical = Math.abs(forward.y) > 0.9f;
            upright.set(0, vertical ? 0 : 1, vertical ? -1 : 0);
        }
        view.setLookAlong(forward, upright).translate(-position.x(), -position.y(), -position.z());
        return this;
    }

    void setPosition(Vector3fc next) {
        set(next, target, up, fovy, projection);
    }

    void setTarget(Vector3fc next) {
        set(position, next, up, fovy, projection);
    }

    void setFov(float next) {
        set(position, target, up, next, projection);
    }

    /** The target keeps its distance, unless that is too short to tell a direction by. */
    void setRotation(Quaternionfc rotation) {
        float distance = Math.max(position.distance(target), Math.max(0.01f, position.length() / 100));
        rotation.transformPositiveZ(forward).mul(-distance).add(position);
        // With no roll, up stays the world's. Otherwise the next target would tilt the horizon.
        boolean level = Math.abs(rotation.transformPositiveX(upright).y) < 1e-6f;
        boolean worldUp = rotation.transformPositiveY(upright).y > 0.01f && level;
        set(position, forward, worldUp ? upright.set(0, 1, 0) : upright, fovy, projection);
    }

    @Override
    public Runnable saveState() {
        Camera saved = new Camera();
        saved.copyFrom(this);
        return () -> copyFrom(saved);
    }

    public void copyFrom(Camera other) {
        set(other.position, other.target, other.up, other.fovy, other.projection);
        near = other.near;
        far = other.far;
        area.set(other.area);
    }

    void setClipPlanes(float near, float far) {
        Check.range("near", near, 0.000_01, 1e9);
        if (far != 0 && Check.range("far", far, 0, 1e12) <= near) {
            throw new ArgumentException("far", "must be greater than near");
        }
        this.near = near;
        this.far = far;
    }

    public boolean isOrthographic() {
        return projection == Projection.ORTHOGRAPHIC;
    }

    /** Half the height of the view in the world. In perspective, that is at a depth of 1. */
    public double halfHeight() {
        return isOrthographic() ? fovy / 2.0 : Math.tan(Math.toRadians(fovy) / 2);
    }

    public float near() {
        return near;
    }

    public float far() {
        return far != 0 ? far : Math.max(2 * near, projection == Projection.PERSPECTIVE ? FAR : ORTHOGRAPHIC_FAR);
    }

    /** The direction in which it looks, with length 1. */
    public Vector3fc forward() {
        return forward;
    }

    /**
     * Moves the near plane out through empty space, which makes depth finer far away and cuts nothing off.
     *
     * @param nearest the distance from the camera to the nearest thing that is drawn
     * @param farthest the same for the farthest
     */
    public float fittedNear(float aspect, float nearest, float farthest) {
        if (projection != Projection.PERSPECTIVE) {
            return near;
        }
        // What is seen in a corner of the view has the least depth for its distance.
        double spread = halfHeight();
        double leastDepth = nearest / Math.sqrt(1 + spread * spread * (1 + aspect * aspect));
        double limit = Math.min(0.9 * leastDepth, Math.min(farthest, far()) / USEFUL_DEPTH_RATIO);
        // It moves by doubling, so that depths are not rounded differently in every frame.
        return limit > near ? Math.scalb(near, Math.getExponent(limit / near)) : near;
    }

    CameraView describe() {
        return new CameraView(new Vector3f(position), new Vector3f(target), new Vector3f(up), fovy, projection);
    }

    void orbit(float yaw, float pitch, float zoom) {
        Vector3f axis = up.lengthSquared() > 0 ? new Vector3f(up).normalize() : new Vector3f(upright);
        Vector3f right = forward.cross(upright, new Vector3f()).normalize();
        double tilt = Math.PI - forward.angle(axis);
        double wanted = Math.max(LEAST_TILT, Math.min(Math.PI - LEAST_TILT, tilt - Math.toRadians(pitch)));
        boolean flat = projection == Projection.ORTHOGRAPHIC;
        Vector3f offset = position.sub(target, new Vector3f())
                .rotateAxis((float) (wanted - tilt), right.x, right.y, right.z)
                .rotateAxis((float) Math.toRadians(yaw), axis.x, axis.y, axis.z)
                .mul(flat ? 1 : zoom);
        set(offset.add(target), target, up, flat ? fovy * zoom : fovy, projection);
    }

    public Vector3fc position() {
        return position;
    }

    public Matrix4fc view() {
        return view;
    }

    public Matrix4f viewProjection(float aspect, Matrix4f out) {
        return viewProjection(aspect, near, out);
    }

    public Matrix4f viewProjection(float aspect, float nearPlane, Matrix4f out) {
        if (projection == Projection.PERSPECTIVE) {
            out.setPerspective((float) Math.toRadians(fovy), aspect, nearPlane, far());
        } else {
            out.setOrthoSymmetric(fovy * aspect, fovy, nearPlane, far());
        }
        return out.mul(view);
    }

    /** Finds the ray through a point of a screen of the given size. The direction has length 1. */
    void ray(float x, float y, float width, float height, Vector3f origin, Vector3f direction) {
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
