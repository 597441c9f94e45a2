package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.MeshMode;
import dev.rille.runtime.draw2d.Meshes2d;
import dev.rille.runtime.error.ArgumentException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the lists that a mesh is made from. A message counts from 1, as people do. */
public final class MeshLists {
    private MeshLists() {}

    /** Checks the positions, which have so many numbers each, and returns how many there are. */
    public static int vertexCount(float[] positions, int numbers) {
        int count = positions.length / numbers;
        if (positions.length % numbers != 0) {
            throw new ArgumentException(
                    "positions", numbers + " numbers for each vertex expected, got " + positions.length + " numbers");
        }
        if (count > Meshes2d.MAX_VERTICES) {
            throw new ArgumentException(
                    "positions", "at most " + Meshes2d.MAX_VERTICES + " vertices expected, got " + count);
        }
        checkNumbers("positions", positions, numbers, count);
        return count;
    }

    public static void checkNumbers(String name, float @Nullable [] list, int numbers, int vertices) {
        if (list == null) {
            return;
        }
        checkLength(name, list.length, numbers, vertices);
        for (int i = 0; i < list.length; i++) {
            if (!Float.isFinite(list[i])) {
                throw new ArgumentException(name, "item " + (i + 1) + " is not a finite number");
            }
        }
    }

    public static void checkLength(String name, int length, int items, int vertices) {
        if (length != items * vertices) {
            throw new ArgumentException(
                    name, items * vertices + " items expected for " + vertices + " vertices, got " + length);
        }
    }

    /** Returns three vertices for each triangle. With no indices, the mode takes the vertices in turn. */
    public static int[] corners(MeshMode mode, int @Nullable [] indices, int vertices) {
        int[] order = indices == null ? IntStream.range(0, vertices).toArray() : checked(indices, vertices);
        if (mode == MeshMode.TRIANGLES) {
            if (order.length % 3 != 0) {
                throw indices == null
                        ? new ArgumentException(
                                "positions",
                                "3 vertices for each triangle expected, got " + vertices
                                        + "; add indices, or use a fan or a strip")
                        : new ArgumentException("indices", "3 for each triangle expected, got " + order.length);
            }
            return order;
        }
        int[] corners = new int[3 * Math.max(0, order.length - 2)];
        for (int triangle = 0; triangle < corners.length / 3; triangle++) {
            corners[3 * triangle] = order[mode == MeshMode.FAN ? 0 : triangle];
            corners[3 * triangle + 1] = order[triangle + 1];
            corners[3 * triangle + 2] = order[triangle + 2];
        }
        return corners;
    }

    private static int[] checked(int[] indices, int vertices) {
        if (indices.length > Meshes2d.MAX_INDICES) {
            throw new ArgumentException(
                    "indices", "at most " + Meshes2d.MAX_INDICES + " expected, got " + indices.length);
        }
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= vertices) {
                throw new ArgumentException(
                        "indices", "item " + (i + 1) + " is not one of the " + vertices + " vertices");
            }
        }
        return indices.clone();
    }
}
