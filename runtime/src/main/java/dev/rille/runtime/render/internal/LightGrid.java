package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;

/**
 * Cuts a view into columns, rows and slices of depth, and notes which lights touch each. A pixel is shaded only with the
 * lights that touch its column, its row and its slice.
 */
final class LightGrid {
    /** Along each axis. lights.glsl has these two numbers too. */
    static final int CELLS = 32;

    /** A float holds so many bits exactly, and a set of lights is four floats. */
    private static final int BITS = 24;

    /** The columns, the rows and then the slices. */
    static final int VECTORS = 3 * CELLS;

    /** Gives x and y as the view's projection does, and as z the depth, from 0 to 1 between the lights. */
    final Matrix4f projection = new Matrix4f();

    private final int[] sets = new int[4 * VECTORS];
    private final Vector4f[] borders = new Vector4f[2 * (CELLS + 1)];
    private final Vector4f row = new Vector4f();
    private final Vector4f divisor = new Vector4f();
    private final Vector3f centre = new Vector3f();

    LightGrid() {
        Arrays.setAll(borders, any -> new Vector4f());
    }

    /** Writes {@link #VECTORS} vectors to the start of the array. */
    void fill(View view, VisibleLights lights, float[] out) {
        view.camera.viewProjection(view.aspect, projection);
        findBorders();
        float perDepth = fitDepth(view.camera, lights);
        Arrays.fill(sets, 0);
        for (int light = 0; light < lights.size(); light++) {
            float radius = lights.get(light).bounds(centre);
            markBetweenBorders(0, light, radius);
            markBetweenBorders(1, light, radius);
            float depth = distance(projection.getRow(2, row));
            mark(2, slice(depth - radius * perDepth), slice(depth + radius * perDepth), light);
        }
        for (int i = 0; i < sets.length; i++) {
            out[i] = sets[i];
        }
    }

    private void findBorders() {
        projection.getRow(3, divisor);
        for (int axis = 0; axis < 2; axis++) {
            projection.getRow(axis, row);
            for (int i = 0; i <= CELLS; i++) {
                row.fma(1 - 2f * i / CELLS, divisor, borders[axis * (CELLS + 1) + i])
                        .normalize3();
            }
        }
    }

    /** Returns by how much the grid's depth grows with each unit. */
    private float fitDepth(Camera camera, VisibleLights lights) {
        camera.view().getRow(2, row).negate();
        float nearest = Float.POSITIVE_INFINITY;
        float farthest = 0;
        for (int light = 0; light < lights.size(); light++) {
            float radius = lights.get(light).bounds(centre);
            nearest = Math.max(0, Math.min(nearest, distance(row) - radius));
            farthest = Math.max(farthest, distance(row));
        }
        float perDepth = 1 / Math.max(farthest - nearest, 1e-3f);
        projection.setRow(2, row.sub(0, 0, 0, nearest).mul(perDepth));
        return perDepth;
    }

    /** Slices are thinner near the camera. The first and the last have no end. */
    private static int slice(float depth) {
        return Math.min(CELLS - 1, (int) (Math.sqrt(Math.max(0, depth)) * CELLS));
    }

    private void markBetweenBorders(int axis, int light, float radius) {
        int at = axis * (CELLS + 1);
        int first = 0;
        int last = CELLS - 1;
        while (first < last && distance(borders[at + first + 1]) > radius) {
            first++;
        }
        while (last > first && distance(borders[at + last]) < -radius) {
            last--;
        }
        mark(axis, first, last, light);
    }

    private float distance(Vector4f plane) {
        return plane.dot(centre.x, centre.y, centre.z, 1);
    }

    private void mark(int axis, int first, int last, int light) {
        for (int cell = first; cell <= last; cell++) {
            sets[4 * (axis * CELLS + cell) + light / BITS] |= 1 << (light % BITS);
        }
    }
}
