package dev.rille.runtime.camera.internal;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import org.joml.Vector3f;
import org.joml.Vector3fc;

public final class CameraStore implements Cameras {
    private final HandlePool<Camera> pool;
    private long active = DEFAULT;

    public CameraStore(HandleRegistry handles) {
        pool = handles.newPool(HandleKind.CAMERA3D);
        Vector3f up = new Vector3f(0, 1, 0);
        pool.addBuiltIn(new Camera().set(new Vector3f(4, 4, 4), new Vector3f(0, 1, 0), up, 45, Projection.PERSPECTIVE));
    }

    public Camera get(long camera) {
        return pool.get(camera);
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
}
