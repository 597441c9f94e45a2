package dev.rille.runtime.model.internal.data;

import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/**
 * A node of a model. Parents come before their children.
 *
 * @param parent its index, or -1
 * @param matrix its transform if that is fixed, in place of translation, rotation and scale
 * @param values where its translation, rotation, scale and morph weights start among the model's animated values
 */
public record Node(String name, int parent, @Nullable Matrix4fc matrix, int values) {
    public static final int ROTATION = 3;
    public static final int SCALE = 7;
    public static final int WEIGHTS = 10;
}
