package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.data.Mesh;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** A tree of boxes over a mesh's triangles. When the vertices move, the boxes are fitted again and the tree stays. */
final class TriangleTree {
    private static final int LEAF_SIZE = 4;
    /** Below this depth a range is halved, however its triangles lie. */
    private static final int MAX_SPATIAL_DEPTH = 48;

    private final int[] indices;
    private final int[] order;
    private final float[] points;
    /** For each node: the start and end of its triangles in {@link #order}, and its second child or 0. */
    private int[] nodes = new int[48];

    private final float[] boxes;
    private int nodeCount;

    /** A ray in the mesh's space, and the nearest hit so far. */
    static final class Cast {
        final Vector3f origin = new Vector3f();
        final Vector3f direction = new Vector3f();
        boolean twoSided;
        /** The vertices that a skin mirrors. A triangle's last vertex decides its front, as in the shader. */
        IntPredicate mirrored = vertex -> false;

        float least;
        float distance;
        int triangle;
    }

    TriangleTree(Mesh mesh) {
        indices = mesh.indices();
        order = IntStream.range(0, indices.length / 3).toArray();
        points = new float[mesh.vertexCount() * 3];
        move(mesh::position);
        float[] centres = new float[indices.length];
        for (int i = 0; i < centres.length; i++) {
            int first = i - i % 3;
            centres[i] = points[3 * indices[first] + i % 3]
                    + points[3 * indices[first + 1] + i % 3]
                    + points[3 * indices[first + 2] + i % 3];
        }
        split(0, order.length, centres, 0);
        boxes = new float[6 * nodeCount];
        fit();
    }

    interface Positions {
        Vector3f of(int vertex, Vector3f out);
    }

    private void move(Positions positions) {
        Vector3f point = new Vector3f();
        for (int at = 0; at < points.length; at += 3) {
            positions.of(at / 3, point);
            points[at] = point.x;
            points[at + 1] = point.y;
            points[at + 2] = point.z;
        }
    }

    void refit(Positions positions) {
        move(positions);
        fit();
    }

    private void split(int from, int to, float[] centres, int depth) {
        int node = nodeCount++;
        if (3 * nodeCount > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        }
        nodes[3 * node] = from;
        nodes[3 * node + 1] = to;
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = depth < MAX_SPATIAL_DEPTH ? partition(from, to, centres) : from;
        middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
        split(from, middle, centres, depth + 1);
        nodes[3 * node + 2] = nodeCount;
        split(middle, to, centres, depth + 1);
    }

    /** Divides triangles at the middle of their longest side. */
    private int partition(int from, int to, float[] centres) {
        int axis = 0;
        float widest = -1;
        float pivot = 0;
        for (int candidate = 0; candidate < 3; candidate++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                float centre = centres[3 * order[i] + candidate];
                low = centre < low ? centre : low;
                high = centre > high ? centre : high;
            }
            if (high - low > widest) {
                axis = candidate;
                widest = high - low;
                pivot = (low + high) / 2;
            }
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int triangle = order[i];
            if (centres[3 * triangle + axis] < pivot) {
                order[i] = order[middle];
                order[middle++] = triangle;
            }
        }
        return middle;
    }

    private void fit() {
        for (int node = nodeCount - 1; node >= 0; node--) {
            int second = nodes[3 * node + 2];
            for (int axis = 0; axis < 3; axis++) {
                float low = second == 0
                        ? Float.POSITIVE_INFINITY
                        : Math.min(boxes[6 * (node + 1) + axis], boxes[6 * second + axis]);
                float high = second == 0
                        ? Float.NEGATIVE_INFINITY
                        : Math.max(boxes[6 * (node + 1) + 3 + axis], boxes[6 * second + 3 + axis]);
                for (int corner = 3 * nodes[3 * node]; second == 0 && corner < 3 * nodes[3 * node + 1]; corner++) {
                    float value = points[3 * indices[3 * order[corner / 3] + corner % 3] + axis];
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
                boxes[6 * node + axis] = low;
                boxes[6 * node + 3 + axis] = high;
            }
        }
    }

    Vector3f corner(int triangle, int corner) {
        int at = 3 * indices[3 * triangle + corner];
        return new Vector3f(points[at], points[at + 1], points[at + 2]);
    }

    Vector3d corner(int triangle, int corner, Vector3d out) {
        int at = 3 * indices[3 * triangle + corner];
        return out.set(points[at], points[at + 1], points[at + 2]);
    }

    interface Collector {
        void add(TriangleTree tree, int triangle);
    }

    /** Reports the triangles in a box, and some near it. */
    void collect(Vector3d low, Vector3d high, Collector collector) {
        collect(0, low, high, collector);
    }

    private void collect(int node, Vector3d low, Vector3d high, Collector collector) {
        int at = 6 * node;
        if (boxes[at] > high.x
                || boxes[at + 1] > high.y
                || boxes[at + 2] > high.z
                || boxes[at + 3] < low.x
                || boxes[at + 4] < low.y
                || boxes[at + 5] < low.z) {
            return;
        }
        int second = nodes[3 * node + 2];
        if (second == 0) {
            for (int i = nodes[3 * node]; i < nodes[3 * node + 1]; i++) {
                collector.add(this, order[i]);
            }
        } else {
            collect(node + 1, low, high, collector);
            collect(second, low, high, collector);
        }
    }

    /** Records in the cast any triangle that is nearer than its distance. */
    void cast(Cast cast) {
        visit(0, entry(0, cast), cast);
    }

    private void visit(int node, double entry, Cast cast) {
        if (!(entry <= cast.distance) || entry == Double.POSITIVE_INFINITY) {
            return;
        }
        int second = nodes[3 * node + 2];
        if (second == 0) {
            for (int i = nodes[3 * node]; i < nodes[3 * node + 1]; i++) {
                test(order[i], cast);
            }
            return;
        }
        double toFirst = entry(node + 1, cast);
        double toSecond = entry(second, cast);
        visit(toFirst <= toSecond ? node + 1 : second, Math.min(toFirst, toSecond), cast);
        visit(toFirst <= toSecond ? second : node + 1, Math.max(toFirst, toSecond), cast);
    }

    /** Where the ray enters a node's box, or infinity. */
    private double entry(int node, Cast cast) {
        double near = 0;
        double far = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = ((double) boxes[6 * node + axis] - cast.origin.get(axis)) / cast.direction.get(axis);
            double b = ((double) boxes[6 * node + 3 + axis] - cast.origin.get(axis)) / cast.direction.get(axis);
            // A ray that runs along a side gives NaN, and is not narrowed by that axis.
            near = Math.min(a, b) > near ? Math.min(a, b) : near;
            far = Math.max(a, b) < far ? Math.max(a, b) : far;
        }
        return near <= far * (1 + 1e-6) ? near : Double.POSITIVE_INFINITY;
    }

    /** In doubles, so that no ray slips between two triangles. */
    private void test(int triangle, Cast cast) {
        int a = 3 * indices[3 * triangle];
        int b = 3 * indices[3 * triangle + 1];
        int c = 3 * indices[3 * triangle + 2];
        double distance = Intersectiond.intersectRayTriangle(
                cast.origin.x,
                cast.origin.y,
                cast.origin.z,
                cast.direction.x,
                cast.direction.y,
                cast.direction.z,
                points[a],
                points[a + 1],
                points[a + 2],
                points[b],
                points[b + 1],
                points[b + 2],
                points[c],
                points[c + 1],
                points[c + 2],
                1e-200);
        if (distance >= cast.least
                && distance < cast.distance
                && (cast.twoSided || (normal(triangle).dot(cast.direction) < 0) != cast.mirrored.test(c / 3))) {
            cast.distance = (float) distance;
            cast.triangle = triangle;
        }
    }

    private Vector3f normal(int triangle) {
        return corner(triangle, 1)
                .sub(corner(triangle, 0))
                .cross(corner(triangle, 2).sub(corner(triangle, 0)));
    }
}
