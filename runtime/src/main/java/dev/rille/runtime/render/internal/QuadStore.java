package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.IndexBuffer;
import dev.rille.runtime.render.internal.device.VertexArray;
import dev.rille.runtime.render.internal.device.VertexArray.Component;
import dev.rille.runtime.render.internal.device.VertexBuffer;
import dev.rille.runtime.render.internal.device.Vertices2d;

/** Quads on the device. */
final class QuadStore {
    private final VertexArray layout;
    private final VertexBuffer buffer;
    private int quads;
    private int room;

    QuadStore(GraphicsDevice device, IndexBuffer indices) {
        layout = device.newVertexArray(indices);
        buffer = device.newVertexBuffer();
        attribute(0, Component.FLOAT, 2, 0);
        attribute(1, Component.FLOAT, 2, 2);
        attribute(2, Component.UNIT_BYTE, 4, 4);
        attribute(3, Component.FLOAT, 1, 5);
        attribute(4, Component.SHORT, 4, 6);
    }

    /** The exponent of the least power of two that holds so many quads. */
    static int sizeClass(int quads) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(quads - 1);
    }

    private void attribute(int location, Component type, int components, int word) {
        layout.setAttribute(location, buffer, type, components, Vertices2d.BYTES, word * Integer.BYTES, false);
    }

    /**
     * A driver reuses a store that is refilled at the same size, and else allocates. But it copies the spare room too. So
     * within a size class, the room only grows, by sixteenths.
     */
    void fill(Vertices2d vertices, int quads) {
        this.quads = quads;
        if (quads > room || sizeClass(quads) != sizeClass(room)) {
            int step = 1 << Math.max(0, sizeClass(quads) - 4);
            room = (quads + step - 1) / step * step;
        }
        buffer.stream(vertices, 4 * room);
    }

    void draw() {
        layout.draw(VertexArray.Shape.TRIANGLES, quads * 6, 1);
    }

    void delete() {
        layout.delete();
        buffer.delete();
    }
}
