package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Resource;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;

public final class Camera2dStore implements Cameras2d {
    private final HandlePool<View> pool;

    private record View(Matrix3x2f transform) implements Resource {
        @Override
        public Runnable saveState() {
            Matrix3x2f saved = new Matrix3x2f(transform);
            return () -> transform.set(saved);
        }
    }

    public Camera2dStore(HandleRegistry handles) {
        pool = handles.newPool(HandleKind.CAMERA2D);
    }

    @Override
    public long create() {
        return pool.add(new View(new Matrix3x2f()));
    }

    @Override
    public void set(
            long camera, float targetX, float targetY, float offsetX, float offsetY, float zoom, float rotation) {
        Check.range("zoom", zoom, 0.000_001, 1e6);
        pool.get(camera)
                .transform()
                .translation(offsetX, offsetY)
                .rotate((float) Math.toRadians(rotation))
                .scale(zoom)
                .translate(-targetX, -targetY);
    }

    @Override
    public void destroy(long camera) {
        pool.destroy(camera);
    }

    @Override
    public Matrix3x2fc transform(long camera) {
        return pool.get(camera).transform();
    }
}
