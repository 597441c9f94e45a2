package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.draw2d.internal.MeshVersion;
import dev.rille.runtime.texture.internal.Image;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Paints meshes. A small one joins the batch, and a large one stays on the device while it does not change. */
final class MeshPainter {
    /** About as many triangles as cost what a draw call does. */
    private static final int LARGE_TRIANGLES = 256;

    private final Batch2d batch;
    private final State2d state;
    private final Map<MeshVersion, Kept> kept = new WeakHashMap<>();
    private final Matrix3x2f outerTransform = new Matrix3x2f();

    private static final class Kept {
        final QuadBlock block = new QuadBlock();
        int changes;
        boolean isCurrent;
    }

    MeshPainter(Batch2d batch, State2d state) {
        this.batch = batch;
        this.state = state;
    }

    void paint(MeshVersion mesh, float x, float y, float scale, float rotation, int tint) {
        Image image = mesh.image();
        if (image != null && state.isTarget(image)) {
            return;
        }
        outerTransform.set(batch.transform);
        batch.transform.translate(x, y).rotate((float) Math.toRadians(rotation)).scale(scale);
        QuadBlock block = mesh.corners().length >= 3 * LARGE_TRIANGLES && batch.canDrawBlocks() ? blockOf(mesh) : null;
        if (block == null) {
            addTriangles(mesh, tint);
        } else {
            batch.draw(block, 0, 0, tint);
        }
        batch.transform.set(outerTransform);
    }

    /** Returns null if the mesh has changed since its last draw, since it will then probably change again. */
    private @Nullable QuadBlock blockOf(MeshVersion mesh) {
        Kept copy = kept.computeIfAbsent(mesh, first -> new Kept());
        if (copy.changes != mesh.changes()) {
            copy.changes = mesh.changes();
            copy.isCurrent = false;
            return null;
        }
        if (!copy.isCurrent || !copy.block.isRecorded()) {
            batch.record(copy.block);
            addTriangles(mesh, 0xFFFFFFFF);
            batch.endRecording();
            copy.isCurrent = true;
        }
        return copy.block;
    }

    private void addTriangles(MeshVersion mesh, int tint) {
        Image image = mesh.image();
        if (image != null) {
            batch.useImage(image);
        }
        float[] vertices = mesh.vertices();
        int[] corners = mesh.corners();
        for (int triangle = 0; triangle < corners.length; triangle += 3) {
            batch.quad(image == null ? Batch2d.PLAIN : Batch2d.IMAGE, tint);
            // A triangle is a quad with its first corner twice.
            for (int corner = -1; corner < 3; corner++) {
                int vertex = corners[triangle + Math.max(0, corner)];
                int at = 4 * vertex;
                batch.color(Tints.multiply(mesh.colors()[vertex], tint))
                        .vertex(vertices[at], vertices[at + 1], vertices[at + 2], vertices[at + 3]);
            }
        }
    }
}
