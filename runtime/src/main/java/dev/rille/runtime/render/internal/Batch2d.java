package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/** Collects quads in call order. Only a second image, a change of state or a full buffer costs another draw call. */
final class Batch2d {
    static final float PLAIN = 0;
    static final float IMAGE = 1;
    static final float GLYPH = 2;

    private static final int MAX_QUADS = 1 << 16;
    private static final int VERTEX_BYTES = 32;
    private static final int QUAD_BYTES = 4 * VERTEX_BYTES;
    private static final int[] CORNERS = {0, 1, 2, 0, 2, 3};

    /** Applied to each vertex as it is added. */
    final Matrix3x2f transform = new Matrix3x2f();

    /** One for each power of two of quads: a driver reuses a store that is refilled at the same size, and else allocates. */
    private final Store[] stores = new Store[sizeClass(MAX_QUADS) + 1];

    private final int indexBuffer = glGenBuffers();
    private final GpuCache<Image, GpuTexture> textures;
    private final Image white = new Image(1, 1, new byte[] {-1, -1, -1, -1});
    /** Vertices are written where the driver reads them, by address. {@link #quad} makes room for four. */
    private ByteBuffer staging = BufferUtils.createByteBuffer(0);

    private long start;
    private long next;
    private long end;
    private int drawCalls;
    /** A vertex's last four words. */
    private long colorAndSource;

    private long part;
    private Consumer<Image> imageListener = bound -> {};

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
        attribute(4, 4, GL_SHORT, 6);
        return store;
    }

    private static void attribute(int index, int components, int type, long word) {
        glEnableVertexAttribArray(index);
        glVertexAttribPointer(index, components, type, type == GL_UNSIGNED_BYTE, VERTEX_BYTES, word * Integer.BYTES);
    }

    /** Draws what is collected, and forgets which image is bound. Call it before any change of state. */
    void interrupt() {
        flush();
        image = null;
    }

    /** The listener readies the program for each image that is bound. */
    void onImage(Consumer<Image> listener) {
        imageListener = listener;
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
            imageListener.accept(next);
        }
    }

    /** Starts a quad. Four calls of {@link #vertex} follow, in order around it. */
    Batch2d quad(float source, int rgba) {
        if (oneSampler) {
            switchSampler(source);
        }
        if (next == end) {
            makeRoom();
        }
        colorAndSource = pair(0, source);
        part = PartBounds.NONE;
        return color(rgba);
    }

    /** Keeps the quad that was just started to some {@link PartBounds}. */
    void confine(long bounds) {
        part = bounds;
    }

    private void switchSampler(float source) {
        if (source == PLAIN) {
            useImage(white);
        } else if (source == GLYPH && (image != null || next == start)) {
            interrupt();
            glBindTexture(GL_TEXTURE_2D, glyphTexture);
        }
    }

    private void makeRoom() {
        if (staging.capacity() == MAX_QUADS * QUAD_BYTES) {
            flush();
            return;
        }
        int quads = Math.max(1024, 4 * staging.capacity() / QUAD_BYTES);
        ByteBuffer full = staging.clear();
        staging = BufferUtils.createByteBuffer(quads * QUAD_BYTES).put(0, full, 0, full.capacity());
        start = MemoryUtil.memAddress(staging);
        next = start + full.capacity();
        end = start + staging.capacity();
        glBindVertexArray(stores[0].layout);
        IntBuffer indices = MemoryUtil.memAllocInt(6 * quads);
        for (int i = 0; i < indices.capacity(); i++) {
            indices.put(i, i / 6 * 4 + CORNERS[i % 6]);
        }
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
        MemoryUtil.memFree(indices);
    }

    /** Sets the colour of the vertices that follow. */
    Batch2d color(int rgba) {
        colorAndSource = colorAndSource >>> 32 << 32 | Integer.toUnsignedLong(Integer.reverseBytes(rgba));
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
        put(next, x, y, u, v);
        next += VERTEX_BYTES;
        return this;
    }

    /** Adds the four vertices of an upright rectangle that has been transformed already. */
    void placedRectangle(float left, float top, float right, float bottom, float u0, float v0, float u1, float v1) {
        long at = next;
        put(at, left, top, u0, v0);
        put(at + VERTEX_BYTES, right, top, u1, v0);
        put(at + 2 * VERTEX_BYTES, right, bottom, u1, v1);
        put(at + 3 * VERTEX_BYTES, left, bottom, u0, v1);
        next = at + QUAD_BYTES;
    }

    void rectangle(float left, float top, float right, float bottom, float u0, float v0, float u1, float v1) {
        Matrix3x2f m = transform;
        if (m.m01 == 0 && m.m10 == 0) {
            placedRectangle(
                    m.m00 * left + m.m20,
                    m.m11 * top + m.m21,
                    m.m00 * right + m.m20,
                    m.m11 * bottom + m.m21,
                    u0,
                    v0,
                    u1,
                    v1);
        } else {
            vertex(left, top, u0, v0)
                    .vertex(right, top, u1, v0)
                    .vertex(right, bottom, u1, v1)
                    .vertex(left, bottom, u0, v1);
        }
    }

    private void put(long at, float x, float y, float u, float v) {
        MemoryUtil.memPutFloat(at, x);
        MemoryUtil.memPutFloat(at + 4, y);
        MemoryUtil.memPutLong(at + 8, pair(u, v));
        MemoryUtil.memPutLong(at + 16, colorAndSource);
        MemoryUtil.memPutLong(at + 24, part);
    }

    /** Every system that Rille runs on is little-endian. */
    private static long pair(float first, float second) {
        return (long) Float.floatToRawIntBits(second) << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(first));
    }

    /** How much the transform enlarges, at most. */
    float scale() {
        Matrix3x2f m = transform;
        return (float) Math.sqrt(Math.max(m.m00 * m.m00 + m.m01 * m.m01, m.m10 * m.m10 + m.m11 * m.m11));
    }

    void flush() {
        int quads = (int) (next - start) / QUAD_BYTES;
        if (quads == 0) {
            return;
        }
        int sizeClass = sizeClass(quads);
        glBindVertexArray(stores[sizeClass].layout);
        glBindBuffer(GL_ARRAY_BUFFER, stores[sizeClass].buffer);
        glBufferData(GL_ARRAY_BUFFER, staging.limit(QUAD_BYTES << sizeClass), GL_STREAM_DRAW);
        glDrawElements(GL_TRIANGLES, quads * 6, GL_UNSIGNED_INT, 0);
        drawCalls++;
        next = start;
    }
}
