package dev.rille.runtime.render.internal.device;

/** Indices, and where the attributes of their vertices lie. */
public interface VertexArray {
    /** How a component is stored. A shader gets each kind as a float. */
    enum Component {
        FLOAT,
        SHORT,
        /** An unsigned byte, of which 255 stands for 1. */
        UNIT_BYTE
    }

    enum Shape {
        POINTS,
        LINES,
        TRIANGLES
    }

    /** Says where an attribute lies. The stride, which is at most 255, and the offset are in bytes. */
    void setAttribute(
            int location,
            VertexBuffer buffer,
            Component type,
            int components,
            int stride,
            int offset,
            boolean perInstance);

    /** Draws the first so many indices, with the program in use. */
    void draw(Shape shape, int indices, int instances);

    void delete();
}
