package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.FloatTexture;
import dev.rille.runtime.render.internal.device.GraphicsDevice;

/** A list of vectors of four floats that a shader reads by index. It lies in a texture, since WebGL 2 has no texture buffers. */
final class VectorTable {
    /** scene.vert has this number too. */
    private static final int ROW = 4096;

    private final FloatTexture texture;
    private final int capacity;

    VectorTable(GraphicsDevice device, int capacity) {
        this.capacity = capacity;
        texture = device.newFloatTexture(Math.min(capacity, ROW), (capacity + ROW - 1) / ROW);
    }

    int capacity() {
        return capacity;
    }

    /** Writes the first so many vectors of an array, from an index of the table on. */
    void write(int index, float[] values, int vectors) {
        for (int done = 0; done < vectors; ) {
            int at = index + done;
            int inRow = Math.min(vectors - done, ROW - at % ROW);
            texture.write(at % ROW, at / ROW, inRow, values, 4 * done);
            done += inRow;
        }
    }

    void bind(int unit) {
        texture.bind(unit);
    }

    void delete() {
        texture.delete();
    }
}
