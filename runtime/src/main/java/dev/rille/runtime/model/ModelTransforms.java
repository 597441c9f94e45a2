package dev.rille.runtime.model;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Where models are. A model's position, rotation and scale are relative to what it is attached to, or else to the world.
 * Setters copy their arguments. Getters write to {@code out}, and return it.
 */
public interface ModelTransforms {
    /** Sets the position alone. */
    void setPosition(long model, Vector3fc position);

    /** The position. */
    Vector3f position(long model, Vector3f out);

    /** Sets the rotation alone, in degrees about X, then Y, then Z. */
    void setRotation(long model, Vector3fc degrees);

    /** Sets the rotation alone. The quaternion may have any length but 0. */
    void setRotation(long model, Quaternionfc rotation);

    /** The rotation in degrees. Angles that were set come back unchanged. */
    Vector3f rotation(long model, Vector3f out);

    /** The rotation as a quaternion. */
    Quaternionf rotation(long model, Quaternionf out);

    /** Sets the scale alone. */
    void setScale(long model, Vector3fc scale);

    /** Sets the same scale along all axes. */
    void setScale(long model, float scale);

    /** The scale. */
    Vector3f scale(long model, Vector3f out);

    /**
     * Turns a model's front, which is +z, to a point of the world. Looking straight up or down, it keeps its heading.
     *
     * @param upright true to ignore the point's height
     */
    void lookAt(long model, Vector3fc target, boolean upright);

    /**
     * Makes a model follow another, and be drawn with it. A chain has at most 64 attachments.
     *
     * @param joint the name of a joint or node of the parent, or null for its origin
     * @param inPlace true to change the model's transform so that it stays where it is in the world
     */
    void attach(long model, long parent, @Nullable String joint, boolean inPlace);

    /** Ends a model's attachment, if it has one, and leaves it where it is in the world. */
    void detach(long model);

    /** What a model is attached to, or 0. */
    long parent(long model);

    /** The joint that a model is attached to, or null. */
    @Nullable
    String parentJoint(long model);

    /** The models that are attached to a model, in the order of attaching. */
    long[] children(long model);

    /** The matrix from a model's local space to the world. */
    Matrix4f worldMatrix(long model, Matrix4f out);

    /** Writes a model's transform in the world. It leaves out the shear that a parent's uneven scale can cause. */
    void worldTransform(long model, Vector3f position, Vector3f degrees, Vector3f scale);

    /** The rotation in the world. */
    Quaternionf worldRotation(long model, Quaternionf out);
}
