package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.model.internal.data.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The instances of a view that cast shadows, seen or not. They are gathered once, and each shadow map takes its share. */
final class ShadowCasters {
    /** Around all casters. */
    final Box bounds = new Box();

    private final List<Batch3d> batches = new ArrayList<>();
    private final List<Batch3d> billboards = new ArrayList<>();
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final Floats chosen = new Floats();
    private final Matrix4f turned = new Matrix4f();
    private final Vector3f size = new Vector3f();
    private final Box box = new Box();

    /** Draws into the bound shadow map. */
    interface Painter {
        void beginShadowMap(Matrix4fc viewProjection);

        void drawCasters(Batch3d batch, Floats instances);
    }

    void clear() {
        clear(batches);
        clear(billboards);
        bounds.clear();
    }

    private static void clear(List<Batch3d> list) {
        for (int i = 0; i < list.size(); i++) {
            list.get(i).casters.clear();
            list.get(i).casterBoxes.clear();
        }
        list.clear();
    }

    /** What is less than half opaque casts no shadow, and neither do lines and points. */
    void add(Batch3d batch, Matrix4fc transform, Box world, int color, int jointsAt, int weightsAt) {
        if (batch.primitive.mesh().corners() == 3 && note(batches, batch, world, color)) {
            Batch3d.write(batch.casters, transform, color, jointsAt, weightsAt);
        }
    }

    /** Turns the billboard towards the directional light, so that its shadow does not change with the camera. */
    void addBillboard(Batch3d batch, Matrix4fc transform, Vector3fc light, int color, int frameAt) {
        transform.getScale(size);
        turned.translation(transform.m30(), transform.m31(), transform.m32())
                .rotateY((float) Math.atan2(-light.x(), -light.z()))
                .scale(size);
        box.clear().add(batch.primitive.mesh().box(), 0, turned);
        if (note(billboards, batch, box, color)) {
            Batch3d.write(batch.casters, turned, color, -1, frameAt);
        }
    }

    private boolean note(List<Batch3d> list, Batch3d batch, Box world, int color) {
        if ((color & 0xFF) < 128 || !world.min.isFinite() || !world.max.isFinite()) {
            return false;
        }
        if (batch.casters.size() == 0) {
            list.add(batch);
        }
        batch.casterBoxes.add(world.min.x).add(world.min.y).add(world.min.z);
        batch.casterBoxes.add(world.max.x).add(world.max.y).add(world.max.z);
        bounds.add(world.min);
        bounds.add(world.max);
        return true;
    }

    void draw(Matrix4fc viewProjection, boolean withBillboards, Painter painter) {
        frustum.set(viewProjection, false);
        painter.beginShadowMap(viewProjection);
        draw(batches, painter);
        if (withBillboards) {
            draw(billboards, painter);
        }
    }

    private void draw(List<Batch3d> list, Painter painter) {
        for (int i = 0; i < list.size(); i++) {
            chooseFrom(list.get(i));
            if (chosen.size() > 0) {
                painter.drawCasters(list.get(i), chosen);
            }
        }
    }

    private void chooseFrom(Batch3d batch) {
        chosen.clear();
        float[] boxes = batch.casterBoxes.array();
        for (int at = 0, from = 0; at < batch.casterBoxes.size(); at += 6, from += GpuMesh.INSTANCE_FLOATS) {
            if (frustum.testAab(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5])) {
                int to = chosen.size();
                System.arraycopy(
                        batch.casters.array(),
                        from,
                        chosen.reserve(GpuMesh.INSTANCE_FLOATS),
                        to,
                        GpuMesh.INSTANCE_FLOATS);
            }
        }
    }
}
