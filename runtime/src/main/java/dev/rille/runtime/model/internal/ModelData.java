package dev.rille.runtime.model.internal;

import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** What all instances of a model file share. */
public final class ModelData {
    private final List<Part> parts;
    private final Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
    private final Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);

    /** A mesh at its place in the model. */
    public record Part(Mesh mesh, Material material, Matrix4fc transform) {}

    ModelData(List<Part> parts) {
        this.parts = List.copyOf(parts);
        Vector3f corner = new Vector3f();
        for (Part part : parts) {
            for (int vertex : part.mesh().indices()) {
                part.mesh().position(vertex, corner).mulPosition(part.transform());
                min.min(corner);
                max.max(corner);
            }
        }
        if (min.x > max.x) {
            min.zero();
            max.zero();
        }
    }

    public List<Part> parts() {
        return parts;
    }

    public Vector3fc min() {
        return min;
    }

    public Vector3fc max() {
        return max;
    }
}
