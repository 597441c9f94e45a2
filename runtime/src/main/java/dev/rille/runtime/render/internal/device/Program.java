package dev.rille.runtime.render.internal.device;

import org.jspecify.annotations.Nullable;

/** A linked pair of shaders. Its uniforms can be set only while it is in use. */
public interface Program {
    void use();

    /** Returns -1 if there is no such uniform, and setting that does nothing. */
    int location(String uniform);

    /** Returns null if there is no such uniform, or if its type is none of those listed. */
    @Nullable
    UniformType typeOf(String uniform);

    /** Sets an {@code int}, a {@code bool} or a sampler's unit. */
    void setInt(int location, int value);

    void setFloat(int location, float value);

    void setVec2(int location, float x, float y);

    void setVec3(int location, float x, float y, float z);

    void setVec4(int location, float x, float y, float z, float w);

    /** Sets so many elements of an array, or one value. Matrices go by columns, and whole types drop fractions. */
    void set(int location, UniformType type, float[] values, int elements);

    void delete();
}
