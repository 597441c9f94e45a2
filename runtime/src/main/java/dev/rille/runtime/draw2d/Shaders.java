package dev.rille.runtime.draw2d;

import org.jspecify.annotations.Nullable;

/** GLSL 3.30 shaders for 2D draws, models and billboards. They are compiled at the end of the frame, and one that fails draws as usual. */
public interface Shaders {
    /** Loads a fragment shader, with a vertex shader or else the usual one. The same paths give the same handle. */
    long load(String fragmentPath, @Nullable String vertexPath);

    /** Ends a handle. */
    void destroy(long shader);

    /**
     * Sends the finished picture of each frame through a shader, at the window's resolution, until that is destroyed. 0 is
     * none.
     */
    void setPostShader(long shader);

    /** Sets a uniform of any numeric type, or an array of them, from here on. One that the shader lacks is ignored. */
    void setValue(long shader, String name, float... values);

    /** Sets a {@code sampler2D} uniform from here on. */
    void setTexture(long shader, String name, long texture);
}
