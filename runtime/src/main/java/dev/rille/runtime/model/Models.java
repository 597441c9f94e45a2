package dev.rille.runtime.model;

import dev.rille.runtime.texture.TextureFilter;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Models from glTF and OBJ files. Mesh data is shared by path; each handle has its own transform, tint and pose. */
public interface Models extends ModelTransforms {
    /** Loads a model, or a cube if that fails. The same path gives the same handle. */
    long load(String path);

    /** Creates a new instance of a model file. */
    long create(String path);

    /** Creates a box around the origin. */
    long createCube(float width, float height, float length);

    /** Creates a sphere around the origin. */
    long createSphere(float radius);

    /** Creates a flat rectangle around the origin, facing up. */
    long createPlane(float width, float length);

    /** Creates an upright cylinder around the origin. */
    long createCylinder(float radius, float height);

    /** Ends a handle. What was attached to the model stays where it is in the world. */
    void destroy(long model);

    /** Scales the model, turns it about X, then Y, then Z by degrees, and moves it. The vectors are copied. */
    void setTransform(long model, Vector3fc position, Vector3fc rotation, Vector3fc scale);

    /** Sets a colour that multiplies the tint of each draw. */
    void setTint(long model, long tint);

    /** Puts a texture in place of the model's own for the whole frame, or with 0 takes it off again. */
    void setTexture(long model, long texture);

    /** Has later draws use a shader, with the values that it has at each draw. 0 is none. */
    void setShader(long model, long shader);

    /** Sets how the textures of the model's file are sampled in the whole frame, or with null leaves that to the file. */
    void setFilter(long model, @Nullable TextureFilter filter);

    /** Sets whether the model casts a shadow in the whole frame. By default it does. */
    void setCastsShadow(long model, boolean casts);

    /** Writes the corners of the box around the model as last posed, in its local space. */
    void bounds(long model, Vector3f min, Vector3f max);

    /** Writes the corners of a box along the world's axes that holds the box of {@link #bounds}. */
    void worldBounds(long model, Vector3f min, Vector3f max);

    /** Sets whether later draws show the model and what is attached to it. Picking and collision ignore this. */
    void setVisible(long model, boolean visible);

    /** Tells whether the model itself is set to be visible, as it is by default. */
    boolean isVisible(long model);

    /**
     * Draws the model with the transform that it has now, in the pose that {@link Animations} gives it. What is attached
     * to it is drawn too, with the same {@code tint}.
     */
    void draw(long model, long tint);

    /** Draws the model with only the tint that {@link #setTint} has set. */
    default void draw(long model) {
        draw(model, 0);
    }

    /** Draws the model in a frame of a clip, at 60 frames a second and wrapping. A clip of -1 is the rest pose. */
    void draw(long model, long tint, int clip, double frame);
}
