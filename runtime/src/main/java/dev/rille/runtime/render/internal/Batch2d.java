package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.IndexBuffer;
import dev.rille.runtime.render.internal.device.Vertices2d;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Collects quads in call order. Only a change of state, a full buffer or too many images cost another draw call. */
final class Batch2d {
    static final float PLAIN = 0;
    /** The image that was used last. In a vertex, its slot is added to this. */
    static final float IMAGE = 1;

    static final float GLYPH = -1;

    /** A game's shader needs no source, so there it carries the coverage, from this on. */
    private static final float UNCOVERED = -2;

    private static final int MAX_QUADS = 1 << 16;

    /** Applied to each vertex as it is added. */
    final Matrix3x2f transform = new Matrix3x2f();

    /** One for each size class. */
    private final QuadStore[] stores = new QuadStore[QuadStore.sizeClass(MAX_QUADS) + 1];

    private final IndexBuffer indices;
    private final GpuCache<Image, GpuTexture> textures;
    private final Shading2d shading;
    private final QuadBlocks blocks;
    private final ImageSlots images = new ImageSlots();
    private final Image white = new Image(1, 1, new byte[] {-1, -1, -1, -1});
    private final Matrix3x2f savedTransform = new Matrix3x2f();
    /** {@link #quad} makes room for four. */
    private final Vertices2d vertices;

    private int count;
    private int capacity;
    private int drawCalls;
    /** A vertex's last four words. */
    private long colorAndSource;

    private long part;
    private @Nullable Image image;
    private float imageSource;
    private @Nullable QuadBlock recording;
    private Runnable glyphBinder = () -> {};
    /** A game's shader samples only one texture, which then has to be switched for shapes and glyphs. */
    private boolean oneSampler;

    Batch2d(GraphicsDevice device, GpuCache<Image, GpuTexture> textures) {
        this.textures = textures;
        shading = new Shading2d(device, textures);
        indices = device.newIndexBuffer();
        vertices = device.newVertices2d();
        Arrays.setAll(stores, size -> new QuadStore(device, indices));
        blocks = new QuadBlocks(() -> new QuadStore(device, indices));
    }

    Shading2d shading() {
        return shading;
    }

    QuadBlocks blocks() {
        return blocks;
    }

    /** Draws what is collected, and forgets which images are bound. Call it before any change of state. */
    void interrupt() {
        flush();
        images.clear();
        image = null;
    }

    void setOneSampler(boolean oneSampler) {
        this.oneSampler = oneSampler;
    }

    boolean hasOneSampler() {
        return oneSampler;
    }

    /** Takes what binds the glyph atlas in place of an image. */
    void setGlyphBinder(Runnable binder) {
        glyphBinder = binder;
    }

    /** Returns the draw calls since it was last asked. */
    int takeDrawCalls() {
        int calls = drawCalls;
        drawCalls = 0;
        return calls;
    }

    void useImage(Image next) {
        if (next != image) {
            int slot = images.slotOf(next);
            imageSource = IMAGE + (slot < 0 ? bind(next) : slot);
            image = next;
        }
    }

    private int bind(Image next) {
        if (oneSampler || !images.hasRoomFor(next)) {
            interrupt();
        }
        textures.get(next).bind(TextureUnit.ofSlot(images.count()));
        return images.add(next);
    }

    /** Starts a quad. Four calls of {@link #vertex} follow, in order around it. */
    Batch2d quad(float source, int rgba) {
        if (oneSampler) {
            switchSampler(source);
        }
        if (count == capacity) {
            makeRoom();
        }
        colorAndSource = (long) Float.floatToRawIntBits(source == IMAGE ? imageSource : source) << 32;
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
        } else if (source == GLYPH && (image != null || count == 0)) {
            interrupt();
            glyphBinder.run();
        }
    }

    private void makeRoom() {
        if (capacity == 4 * MAX_QUADS) {
            flush();
            return;
        }
        capacity = Math.max(4096, 2 * capacity);
        vertices.grow(capacity);
        int[] corners = new int[capacity / 4 * 6];
        for (int quad = 0; quad < capacity / 4; quad++) {
            putTriangles(corners, 6 * quad, 4 * quad);
        }
        indices.store(corners);
    }

    /** A method of its own is compiled long before the loop that calls it. */
    private static void putTriangles(int[] corners, int at, int vertex) {
        corners[at] = vertex;
        corners[at + 1] = vertex + 1;
        corners[at + 2] = vertex + 2;
        corners[at + 3] = vertex;
        corners[at + 4] = vertex + 2;
        corners[at + 5] = vertex + 3;
    }

    /** Sets the colour of the vertices that follow. */
    Batch2d color(int rgba) {
        colorAndSource = colorAndSource >>> 32 << 32 | Integer.toUnsignedLong(Integer.reverseBytes(rgba));
        return this;
    }

    /** The same for vertices of a plain quad that cover only a share of their pixel. */
    Batch2d color(int rgba, float coverage) {
        if (!oneSampler) {
            return color(Tints.fade(rgba, coverage));
        }
        colorAndSource = (long) Float.floatToRawIntBits(UNCOVERED + coverage) << 32;
        return color(rgba);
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
        put(count++, x, y, u, v);
        return this;
    }

    /** Adds the four vertices of an upright rectangle that has been transformed already. */
    void placedRectangle(float left, float top, float right, float bottom, float u0, float v0, float u1, float v1) {
        int at = count;
        put(at, left, top, u0, v0);
        put(at + 1, right, top, u1, v0);
        put(at + 2, right, bottom, u1, v1);
        put(at + 3, left, bottom, u0, v1);
        count = at + 4;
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

    private void put(int at, float x, float y, float u, float v) {
        vertices.put(at, x, y, u, v, colorAndSource, part);
    }

    /** How much the transform enlarges, at most. */
    float scale() {
        Matrix3x2f m = transform;
        return (float) Math.sqrt(Math.max(m.m00 * m.m00 + m.m01 * m.m01, m.m10 * m.m10 + m.m11 * m.m11));
    }

    void flush() {
        int quads = count / 4;
        if (quads == 0) {
            return;
        }
        count = 0;
        if (recording != null) {
            blocks.addSegment(recording, vertices, quads, images);
            return;
        }
        QuadStore store = stores[QuadStore.sizeClass(quads)];
        store.fill(vertices, quads);
        shading.prepare(images);
        store.draw();
        drawCalls++;
    }

    /** A game's shader expects vertices that are placed and tinted already. */
    boolean canDrawBlocks() {
        return !oneSampler;
    }

    /** Puts the quads that follow into a block, with no transform, in place of those that it had. */
    void record(QuadBlock block) {
        interrupt();
        savedTransform.set(transform);
        transform.identity();
        block.used = 0;
        block.recorded = true;
        recording = block;
    }

    void endRecording() {
        interrupt();
        transform.set(savedTransform);
        recording = null;
    }

    /** Draws a recorded block under the transform, moved by x and y. */
    void draw(QuadBlock block, float x, float y, int tint) {
        interrupt();
        block.idleness.end();
        transform.translate(x, y, savedTransform);
        for (int i = 0; i < block.used; i++) {
            ImageSlots shown = block.segments.get(i).images();
            for (int slot = 0; slot < shown.count(); slot++) {
                textures.get(shown.get(slot)).bind(TextureUnit.ofSlot(slot));
            }
            shading.prepare(shown, savedTransform, tint);
            block.segments.get(i).quads().draw();
            drawCalls++;
        }
    }
}
