package dev.rille.runtime.render.internal.device;

/** Indices of vertices. WebGL 2 lets no buffer hold both these and attributes. */
public interface IndexBuffer {
    /** Replaces all that it holds. */
    void store(int[] indices);

    void delete();
}
