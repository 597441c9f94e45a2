package dev.rille.runtime.desktop.internal.gl;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Brings a part of an array to where the driver can read it. LWJGL itself takes only whole arrays. */
final class FloatStaging {
    private FloatBuffer buffer = BufferUtils.createFloatBuffer(1024);

    /** The result is good until the next call. */
    FloatBuffer of(float[] values, int from, int count) {
        if (buffer.capacity() < count) {
            buffer = BufferUtils.createFloatBuffer(Math.max(count, 2 * buffer.capacity()));
        }
        return buffer.clear().put(values, from, count).flip();
    }
}
