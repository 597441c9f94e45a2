package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.geometry.internal.Floats;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** A buffer that is filled again and again from an array. */
final class GpuFloats {
    final int buffer = glGenBuffers();
    private FloatBuffer staging = BufferUtils.createFloatBuffer(1024);

    GpuFloats() {
        upload(new Floats().add(0).add(0).add(0).add(0));
    }

    void upload(Floats values) {
        if (staging.capacity() < values.size()) {
            staging = BufferUtils.createFloatBuffer(values.array().length);
        }
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(
                GL_ARRAY_BUFFER,
                staging.clear().put(values.array(), 0, values.size()).flip(),
                GL_STREAM_DRAW);
    }

    /** Makes a texture through which a shader reads a buffer four floats at a time. */
    static int view(int buffer, int unit) {
        int texture = glGenTextures();
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_BUFFER, texture);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
        glActiveTexture(GL_TEXTURE0);
        return texture;
    }
}
