package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Instances to be drawn farthest first, and in call order where they are equally far. */
final class DepthQueue {
    private final Floats instances = new Floats();
    private final List<Batch3d> batches = new ArrayList<>();
    private long[] order = new long[64];

    void clear() {
        instances.clear();
        batches.clear();
    }

    /** Returns the list to write the instance to. */
    Floats add(Batch3d batch, float distance) {
        int index = batches.size();
        if (index == order.length) {
            order = Arrays.copyOf(order, index * 2);
        }
        // The bits of a float that is not negative sort as the float does.
        order[index] = (long) -Float.floatToIntBits(Math.max(0, distance)) << 32 | index;
        batches.add(batch);
        return instances;
    }

    /** Hands over each run of neighbours that share a batch. */
    void drawInOrder(Consumer<Batch3d> draw) {
        Arrays.sort(order, 0, batches.size());
        for (int i = 0; i < batches.size(); i++) {
            Batch3d batch = batches.get((int) order[i]);
            int at = batch.instances.size();
            System.arraycopy(
                    instances.array(),
                    (int) order[i] * GpuMesh.INSTANCE_FLOATS,
                    batch.instances.reserve(GpuMesh.INSTANCE_FLOATS),
                    at,
                    GpuMesh.INSTANCE_FLOATS);
            if (i + 1 == batches.size() || batches.get((int) order[i + 1]) != batch) {
                draw.accept(batch);
            }
        }
    }
}
