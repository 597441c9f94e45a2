package dev.rille.runtime.render.internal.device;

/** Attributes of vertices or of instances. Each call replaces all that it holds. */
public interface VertexBuffer {
    /** For values that stay. */
    void store(float[] values);

    /** For values that serve a draw call or two. */
    void stream(float[] values, int count);

    void stream(Vertices2d vertices, int count);

    void delete();
}
