package dev.rille.runtime.model;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Models from glTF files. Mesh data is shared by path; each handle has its own transform. */
public interface Models {
    /** Loads a model, or a cube if that fails. The same path gives the same handle. */
    long load(String path);

    /** Creates a new instance of a model file. */
    long create(String path);

    /** Ends a handle. */
    void destroy(long model);

    /** Scales the model, turns it about X, then Y, then Z by degrees, and moves it. The vectors are copied. */
    void setTransform(long model, Vector3fc position, Vector3fc rotation, Vector3fc scale);

    /** Writes the corners of the box around the model, in its local space, to {@code min} and {@code max}. */
    void bounds(long model, Vector3f min, Vector3f max);

    /** Draws the model with the transform that it has now. */
    void draw(long model, long tint);
}
