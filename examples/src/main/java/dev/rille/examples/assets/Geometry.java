package dev.rille.examples.assets;

import dev.rille.examples.assets.Mesh.Triangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Meshes welded into indexed vertices with normals. */
final class Geometry {
    /** Corners share a vertex when they have the same position and, if faceted, the same face normal. */
    private record Corner(Vec3 position, Vec3 facet) {}

    private final List<Vec3> positions = new ArrayList<>();
    private final List<Vec3> normalSums = new ArrayList<>();
    private final List<Integer> indices = new ArrayList<>();

    Geometry(List<Mesh> meshes, boolean faceted) {
        for (Mesh mesh : meshes) {
            weld(mesh, faceted);
        }
    }

    List<List<Double>> positions() {
        return positions.stream().map(Geometry::components).toList();
    }

    List<List<Double>> normals() {
        return normalSums.stream().map(Vec3::unit).map(Geometry::components).toList();
    }

    List<Integer> indices() {
        return List.copyOf(indices);
    }

    private void weld(Mesh mesh, boolean faceted) {
        Map<Corner, Integer> known = new HashMap<>();
        for (Triangle face : mesh.triangles()) {
            Vec3 normal = face.areaNormal().unit();
            List<Vec3> corners = face.corners();
            for (int i = 0; i < 3; i++) {
                Vec3 point = corners.get(i);
                Corner corner = new Corner(point.snapped(), faceted ? normal.snapped() : Vec3.ZERO);
                int index = known.computeIfAbsent(corner, this::addVertex);
                // Weighting by angle keeps the normals independent of how quads were split.
                Vec3 toNext = corners.get((i + 1) % 3).minus(point).unit();
                Vec3 toPrevious = corners.get((i + 2) % 3).minus(point).unit();
                double angle = StrictMath.acos(toNext.dot(toPrevious));
                normalSums.set(index, normalSums.get(index).plus(normal.times(angle)));
                indices.add(index);
            }
        }
    }

    private int addVertex(Corner corner) {
        positions.add(corner.position());
        normalSums.add(Vec3.ZERO);
        return positions.size() - 1;
    }

    private static List<Double> components(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
