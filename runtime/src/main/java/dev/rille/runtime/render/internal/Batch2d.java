package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.internal.Image;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** Collects quads in call order. Only a second image, a change of state or a full buffer costs another draw call. */
final class Batch2d {
    static final float PLAIN = 0;
    static final float IMAGE = 1;
    static final float GLYPH = 2;

    private static final int MAX_QUADS = 1 << 16;
    private static final int VERTEX_WORDS = 6;
    private static final int QUAD_WORDS = 4 * VERTEX_WORDS;
    private static final int[] CORNERS = {0, 1, 2, 0, 2, 3};

    /** Applied to each vertex as it is added. */
    final Matrix3x2f transform = new Matrix3x2f();

    /** One for each power of two of quads: a driver reuses a store that is refilled at the same size, and else allocates. */
    private final Store[] stores = new Store[sizeClass(MAX_QUADS) + 1];

    private final int indexBuffer = glGenBuffers();
    private final GpuCache<Image, GpuTexture> textures;
    private final Image white = new Image(1, 1, new byte[] {-1, -1, -1, -1});
    private int[] words = {};
    private IntBuffer staging = BufferUtils.createIntBuffer(0);
    private int size;
    private int drawCalls;
    private int color;
    private float source;
    private @Nullable Image image;
    private int glyphTexture;
    /** A game's shader samples only one texture, which then has to be switched for shapes and glyphs. */
    private boolean oneSampler;

    private record Store(int layout, int buffer) {}

    Batch2d(GpuCache<Image, GpuTexture> textures) {
        this.textures = textures;
        Arrays.setAll(stores, size -> newStore());
    }

    private static int sizeClass(int quads) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(quads - 1);
    }

    private Store newStore() {
        Store store = new Store(glGenVertexArrays(), glGenBuffers());
        glBindVertexArray(store.layout);
        glBindBuffer(GL_ARRAY_BUFFER, store.buffer);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        attribute(0, 2, GL_FLOAT, 0);
        attribute(1, 2, GL_FLOAT, 2);
        attribute(2, 4, GL_UNSIGNED_BYTE, 4);
        attribute(3, 1, GL_FLOAT, 5);
        return store;
    }

    private static void attribute(int index, int components, int type, long word) {
        glEnableVertexAttribArray(index);
        glVertexAttribPointer(
                index, components, type, type != GL_FLOAT, VERTEX_WORDS * Integer.BYTES, word * Integer.BYTES);
    }

    /** Draws what is collected, and forgets which image is bound. Call it before any change of state. */
    void interrupt() {
        flush();
        image = null;
    }

    void setOneSampler(boolean oneSampler) {
        this.oneSampler = oneSampler;
    }

    void setGlyphTexture(int texture) {
        glyphTexture = texture;
    }

    /** Returns the draw calls since it was last asked. */
    int takeDrawCalls() {
        int calls = drawCalls;
        drawCalls = 0;
        return calls;
    }

    void useImage(Image next) {
        if (next != image) {
            if (image != null || oneSampler) {
                flush();
            }
            image = next;
            textures.get(next).bind();
        }
    }

    /** Starts a quad. Four calls of {@link #vertex} follow, in order around it. */
    Batch2d quad(float source, int rgba) {
        if (oneSampler && source == PLAIN) {
            useImage(white);
        } else if (oneSampler && source == GLYPH && (image != null || size == 0)) {
            interrupt();
            glBindTexture(GL_TEXTURE_2D, glyphTexture);
        }
        if (size == words.length) {
            makeRoom();
        }
        this.source = source;
        return color(rgba);
    }

    private void makeRoom() {
        if (words.length == MAX_QUADS * QUAD_WORDS) {
            flush();
            return;
        }
        int quads = Math.max(1024, 4 * words.length / QUAD_WORDS);
        words = Arrays.copyOf(words, quads * QUAD_WORDS);
        staging = BufferUtils.createIntBuffer(words.length);
        glBindVertexArray(stores[0].layout);
        glBufferData(
                GL_ELEMENT_ARRAY_BUFFER,
                IntStream.range(0, 6 * quads)
                        .map(i -> i / 6 * 4 + CORNERS[i % 6])
                        .toArray(),
                GL_STATIC_DRAW);
    }

    /** Sets the colour of the vertices that follow. */
    Batch2d color(int rgba) {
        color = Integer.reverseBytes(rgba);
        return this;
    }

    Batch2d vertex(float x, float y, float u, float v) {
        Matrix3x2f m = transform;
        return placedVertex(m.m00 * x + m.m10 * y + m.m20, m.m01 * x + m.m11 * y + m.m21, u, v);
    }

    Batch2d vertex(float x, float y) {
        return vertex(x, y, 0, 0);
    }

    /** Adds a vertex that has been transformed already. */
    Batch2d placedVertex(float x, float y, float u, float v) {
        words[size] = Float.floatToRawIntBits(x);
        words[size + 1] = Float.floatToRawIntBits(y);
        words[size + 2] = Float.floatToRawIntBits(u);
        words[size + 3] = Float.floatToRawIntBits(v);
        words[size + 4] = color;
        words[size + 5] = Float.floatToRawIntBits(source);
        size += VERTEX_WORDS;
        return this;
    }

    /** How much the transform enlarges, at most. */
    float scale() {
        return Math.max(Vector2f.length(transform.m00, transform.m01), Vector2f.length(transform.m10, transform.m11));
    }

    void flush() {
        if (size == 0) {
            return;
        }
        int sizeClass = sizeClass(size / QUAD_WORDS);
        glBindVertexArray(stores[sizeClass].layout);
        glBindBuffer(GL_ARRAY_BUFFER, stores[sizeClass].buffer);
        glBufferData(
                GL_ARRAY_BUFFER, staging.clear().put(0, words, 0, size).limit(QUAD_WORDS << sizeClass), GL_STREAM_DRAW);
        glDrawElements(GL_TRIANGLES, size / QUAD_WORDS * 6, GL_UNSIGNED_INT, 0);
        drawCalls++;
        size = 0;
    }
}
