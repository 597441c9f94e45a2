package dev.rille.runtime.camera.internal;

import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.rotation.internal.Rotations;
import dev.rille.runtime.rotation.internal.TransformPart;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

public final class CameraStore implements Cameras, Subject {
    private final HandlePool<Camera> pool;
    private final Screen screen;
    private final Vector4f wholeScreen = new Vector4f(0);
    private final Quaternionf turn = new Quaternionf();
    private final Vector3f angles = new Vector3f();
    private long active = DEFAULT;

    public CameraStore(HandleRegistry handles, Screen screen) {
        this.screen = screen;
        pool = handles.newPool(HandleKind.CAMERA3D);
        Vector3f up = new Vector3f(0, 1, 0);
        pool.addBuiltIn(new Camera().set(new Vector3f(4, 4, 4), new Vector3f(0, 1, 0), up, 45, Projection.PERSPECTIVE));
    }

    public Camera get(long camera) {
        return pool.get(camera);
    }

    public @Nullable Camera find(long camera) {
        return pool.find(camera);
    }

    @Override
    public long create(Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection) {
        return pool.add(new Camera().set(position, target, up, fovy, projection));
    }

    @Override
    public void set(
            long camera, Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection) {
        pool.get(camera).set(position, target, up, fovy, projection);
    }

    @Override
    public void setPosition(long camera, Vector3fc position) {
        pool.get(camera).setPosition(TransformPart.POSITION.check(position));
    }

    @Override
    public void setTarget(long camera, Vector3fc target) {
        pool.get(camera).setTarget(TransformPart.POSITION.check(target));
    }

    @Override
    public void setFov(long camera, float fovy) {
        pool.get(camera).setFov(fovy);
    }

    @Override
    public void setRotation(long camera, Vector3fc degrees) {
        pool.get(camera).setRotation(Rotations.toQuaternion(TransformPart.ROTATION.check(degrees), turn));
    }

    @Override
    public void setRotation(long camera, Quaternionfc rotation) {
        pool.checkThread();
        setRotation(camera, Rotations.toAngles(Rotations.checked(rotation), angles));
    }

    @Override
    public Vector3f rotation(long camera, Vector3f out) {
        return Rotations.toAngles(rotation(camera, turn), out);
    }

    @Override
    public Quaternionf rotation(long camera, Quaternionf out) {
        return pool.get(camera).view().getNormalizedRotation(out).conjugate();
    }

    @Override
    public Vector3f direction(long camera, Vector3f out) {
        return out.set(pool.get(camera).forward());
    }

    @Override
    public float near(long camera) {
        return pool.get(camera).near();
    }

    @Override
    public float far(long camera) {
        return pool.get(camera).far();
    }

    @Override
    public void setClipPlanes(long camera, float near, float far) {
        pool.get(camera).setClipPlanes(near, far);
    }

    @Override
    public void setScreenArea(long camera, float x, float y, float width, float height) {
        pool.get(camera)
                .area
                .set(
                        Check.range("x", x, -1e9, 1e9),
                        Check.range("y", y, -1e9, 1e9),
                        Check.range("width", width, 0, 1e9),
                        Check.range("height", height, 0, 1e9));
    }

    private Vector4f area(Camera camera) {
        return camera.area.z > 0 && camera.area.w > 0
                ? camera.area
                : wholeScreen.set(0, 0, screen.width(), screen.height());
    }

    @Override
    public void destroy(long camera) {
        pool.destroy(camera);
    }

    @Override
    public void setActive(long camera) {
        pool.get(camera);
        active = camera;
    }

    @Override
    public long active() {
        return pool.find(active) == null ? DEFAULT : active;
    }

    @Override
    public CameraView view(long camera) {
        return pool.get(camera).describe();
    }

    @Override
    public void orbit(long camera, float yaw, float pitch, float zoom) {
        pool.get(camera)
                .orbit(
                        Check.range("yaw", yaw, -1e7, 1e7),
                        Check.range("pitch", pitch, -1e7, 1e7),
                        Check.range("zoom", zoom, 0.001, 1000));
    }

    @Override
    public Vector3f worldToScreen(long handle, Vector3fc point, Vector3f out) {
        Camera camera = pool.get(handle);
        float depth = -camera.view().transformPosition(point, new Vector3f()).z;
        Vector4f area = area(camera);
        camera.viewProjection(area.z / area.w, new Matrix4f()).transformProject(point, out);
        return out.set(area.x + (out.x + 1) / 2 * area.z, area.y + (1 - out.y) / 2 * area.w, depth);
    }

    @Override
    public void screenToRay(long camera, float x, float y, Vector3f origin, Vector3f direction) {
        Vector4f area = area(pool.get(camera));
        pool.get(camera).ray(x - area.x, y - area.y, area.z, area.w, origin, direction);
    }

    @Override
    public Runnable saveForReload() {
        long saved = active();
        return () -> active = pool.find(saved) == null ? DEFAULT : saved;
    }
}
