package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.internal.Image;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** Collects quads in call order. Only a second image, or a full buffer, costs another draw call. */
final class Batch2d {
    static final float PLAIN = 0;
    static final float IMAGE = 1;
    static final float GLYPH = 2;

    private static final int MAX_QUADS = 16384;
    private static final int VERTEX_WORDS = 6;
    private static final int QUAD_WORDS = 4 * VERTEX_WORDS;

    private final ShaderProgram shader = new ShaderProgram("batch");
    private final int screenUniform = shader.uniform("screen");
    private final int layout = glGenVertexArrays();
    private final int vertexBuffer = glGenBuffers();
    private final int[] words = new int[MAX_QUADS * QUAD_WORDS];
    private final IntBuffer staging = BufferUtils.createIntBuffer(words.length);
    private final GpuCache<Image, GpuTexture> textures;
    private int size;
    private int drawCalls;
    private int color;
    private float source;
    private @Nullable Image image;

    Batch2d(GpuCache<Image, GpuTexture> textures) {
        this.textures = textures;
        shader.use();
        glUniform1i(shader.uniform("glyphs"), TextureUnit.GLYPHS);
        glBindVertexArray(layout);
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        attribute(0, 2, GL_FLOAT, 0);
        attribute(1, 2, GL_FLOAT, 2);
        attribute(2, 4, GL_UNSIGNED_BYTE, 4);
        attribute(3, 1, GL_FLOAT, 5);
        int[] corners = {0, 1, 2, 0, 2, 3};
        short[] indices = new short[MAX_QUADS * corners.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) (i / corners.length * 4 + corners[i % corners.length]);
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
    }

    private static void attribute(int index, int components, int type, long word) {
        glEnableVertexAttribArray(index);
        glVertexAttribPointer(
                index, components, type, type != GL_FLOAT, VERTEX_WORDS * Integer.BYTES, word * Integer.BYTES);
    }

    void begin(int width, int height) {
        shader.use();
        glUniform2f(screenUniform, (float) width, (float) height);
        glDisable(GL_DEPTH_TEST);
        glDisable(GL_CULL_FACE);
        glEnable(GL_BLEND);
        image = null;
        drawCalls = 0;
    }

    /** The draw calls since {@link #begin}. */
    int drawCalls() {
        return drawCalls;
    }

    void useImage(Image next) {
        if (next != image) {
            if (image != null) {
                flush();
            }
            image = next;
            textures.get(next).bind();
        }
    }

    /** Starts a quad. Four calls of {@link #vertex} follow, in order around it. */
    Batch2d quad(float source, int rgba) {
        if (size == words.length) {
            flush();
        }
        this.source = source;
        this.color = Integer.reverseBytes(rgba);
        return this;
    }

    Batch2d vertex(float x, float y, float u, float v) {
        words[size] = Float.floatToRawIntBits(x);
        words[size + 1] = Float.floatToRawIntBits(y);
        words[size + 2] = Float.floatToRawIntBits(u);
        words[size + 3] = Float.floatToRawIntBits(v);
        words[size + 4] = color;
        words[size + 5] = Float.floatToRawIntBits(source);
        size += VERTEX_WORDS;
        return this;
    }

    Batch2d vertex(float x, float y) {
        return vertex(x, y, 0, 0);
    }

    void flush() {
        if (size == 0) {
            return;
        }
        glBindVertexArray(layout);
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        glBufferData(GL_ARRAY_BUFFER, staging.clear().put(words, 0, size).flip(), GL_STREAM_DRAW);
        glDrawElements(GL_TRIANGLES, size / QUAD_WORDS * 6, GL_UNSIGNED_SHORT, 0);
        drawCalls++;
        size = 0;
    }
}
