package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** A convex part of a body, in metres: a polygon, the segment at a chain's end, or a circle's centre. */
final class ConvexPiece {
    final int corners;
    /** In the world, as of the last {@link #locate}. The outward normal of an edge along x, y is y, -x. */
    final float[] placed;

    /** The direction of the edge from each corner to the next, as of the last {@link #locateEdges}. */
    final float[] edges;

    /** The state of the static bodies for which {@link #placed} and the neighbours hold. */
    long layout = -1;

    private final float[] own;
    private @Nullable List<List<Collider>> neighbours;

    ConvexPiece(float... points) {
        corners = points.length / 2;
        own = points.clone();
        if (corners > 2 && Polygons.signedArea(points) < 0) {
            for (int i = 0; i < own.length; i++) {
                own[i] = points[points.length - 2 - i + 2 * (i % 2)];
            }
        }
        placed = new float[own.length];
        edges = new float[own.length];
    }

    void locate(RigidBody body) {
        float[] pose = body.body.transform();
        for (int i = 0; i < own.length; i += 2) {
            placed[i] = pose[SolverBody.X] + pose[SolverBody.COS] * own[i] - pose[SolverBody.SIN] * own[i + 1];
            placed[i + 1] = pose[SolverBody.Y] + pose[SolverBody.SIN] * own[i] + pose[SolverBody.COS] * own[i + 1];
        }
    }

    /** Locates it, and writes the average of its corners. */
    Vector2f middle(RigidBody body, Vector2f out) {
        locate(body);
        out.zero();
        for (int i = 0; i < corners; i++) {
            out.add(x(i), y(i));
        }
        return out.div(corners);
    }

    /** For a piece of two corners that belongs to no body. */
    void placeSegment(float x1, float y1, float x2, float y2) {
        placed[0] = x1;
        placed[1] = y1;
        placed[2] = x2;
        placed[3] = y2;
    }

    void locateEdges() {
        for (int i = 0; i < corners; i++) {
            float x = x(next(i)) - x(i);
            float y = y(next(i)) - y(i);
            float length = Math.max(Float.MIN_NORMAL, (float) Math.sqrt(x * x + y * y));
            edges[2 * i] = x / length;
            edges[2 * i + 1] = y / length;
        }
    }

    int next(int corner) {
        return corner + 1 == corners ? 0 : corner + 1;
    }

    float x(int corner) {
        return placed[2 * corner];
    }

    float y(int corner) {
        return placed[2 * corner + 1];
    }

    /** How far a corner lies from a point, along a direction. */
    float along(int corner, float fromX, float fromY, float directionX, float directionY) {
        return (x(corner) - fromX) * directionX + (y(corner) - fromY) * directionY;
    }

    /** The static colliders around a corner, this piece's own among them. Empty until they are looked up. */
    List<Collider> neighbours(int corner) {
        if (neighbours == null) {
            neighbours = new ArrayList<>(corners);
            for (int i = 0; i < corners; i++) {
                neighbours.add(new ArrayList<>());
            }
        }
        return neighbours.get(corner);
    }

    void forgetNeighbours() {
        if (neighbours != null) {
            neighbours.forEach(List::clear);
        }
    }
}
