package dev.rille.runtime.model.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.draw2d.MeshMode;
import dev.rille.runtime.draw2d.internal.MeshLists;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.model.MeshContents;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.Srgb;
import org.jspecify.annotations.Nullable;

/** Checks a game's lists, and puts them into a new mesh together with what an older mesh keeps. */
final class MeshAssembler {
    /** Beyond this, the products in normals, boxes and rays would overflow. */
    static final float MAX_COORDINATE = 1e9f;

    private final Handles handles;
    private final Colors colors;
    private final float[] linearOfByte = new float[256];

    /** A mesh, and whether its normals are the game's own, which a change of its positions leaves alone. */
    record Result(Mesh mesh, boolean hasOwnNormals) {
        static final Result EMPTY = new Result(new Mesh(3, new float[0], new int[0]), false);

        boolean isSeeThrough() {
            float[] vertices = mesh.vertices();
            for (int at = Mesh.COLOR + 3; at < vertices.length; at += Mesh.STRIDE) {
                if (vertices[at] < 1) {
                    return true;
                }
            }
            return false;
        }
    }

    MeshAssembler(Handles handles, Colors colors) {
        this.handles = handles;
        this.colors = colors;
        for (int level = 0; level < linearOfByte.length; level++) {
            linearOfByte[level] = Srgb.toLinear(level / 255f);
        }
    }

    Result assemble(Result old, MeshContents contents) {
        float[] positions = contents.positions();
        float[] normals = contents.normals();
        int count = positions == null ? old.mesh.vertexCount() : MeshLists.vertexCount(positions, 3);
        boolean keeps = count == old.mesh.vertexCount();
        if (!keeps && contents.indices() == null && count % 3 != 0) {
            throw new ArgumentException(
                    "positions", "3 vertices for each triangle expected, got " + count + "; or add indices");
        }
        int[] indices = keeps && contents.indices() == null
                ? old.mesh.indices()
                : MeshLists.corners(MeshMode.TRIANGLES, contents.indices(), count);
        float[] vertices = keeps ? old.mesh.vertices().clone() : Mesh.blankVertices(count);
        put("positions", positions, 3, vertices, 0);
        put("normals", normals, 3, vertices, Mesh.NORMAL);
        put("uvs", contents.uvs(), 2, vertices, Mesh.UV, Mesh.EMISSIVE_UV);
        putColors(contents.colors(), vertices);
        putChannels(contents.colorChannels(), vertices);
        boolean hasOwnNormals = normals == null ? keeps && old.hasOwnNormals : normals.length > 0;
        if (!hasOwnNormals && (positions != null || normals != null || contents.indices() != null)) {
            SmoothNormals.compute(vertices, indices);
        }
        return new Result(new Mesh(3, vertices, indices), hasOwnNormals);
    }

    private static void put(String name, float @Nullable [] list, int width, float[] vertices, int... offsets) {
        if (list == null) {
            return;
        }
        int count = vertices.length / Mesh.STRIDE;
        MeshLists.checkNumbers(name, list.length == 0 ? null : list, width, count);
        for (int vertex = 0; vertex < count; vertex++) {
            for (int part = 0; part < width; part++) {
                float value = list.length == 0 ? 0 : list[vertex * width + part];
                if (Math.abs(value) > MAX_COORDINATE) {
                    throw new ArgumentException(
                            name, "vertex " + (vertex + 1) + " has a number beyond the limit of 1e9");
                }
                for (int offset : offsets) {
                    vertices[vertex * Mesh.STRIDE + offset + part] = value;
                }
            }
        }
    }

    private void putColors(long @Nullable [] list, float[] vertices) {
        if (list == null) {
            return;
        }
        int count = vertices.length / Mesh.STRIDE;
        if (list.length > 0) {
            MeshLists.checkLength("colors", list.length, 1, count);
        }
        for (int vertex = 0; vertex < count; vertex++) {
            long color = list.length == 0 ? 0 : list[vertex];
            if (color != 0 && !handles.isValid(color, HandleKind.COLOR)) {
                throw new ArgumentException(
                        "colors", "item " + (vertex + 1) + ": " + handles.whyInvalid(color, HandleKind.COLOR));
            }
            int rgba = colors.packed(color);
            int at = vertex * Mesh.STRIDE + Mesh.COLOR;
            for (int channel = 0; channel < 3; channel++) {
                vertices[at + channel] = linearOfByte[rgba >>> (24 - 8 * channel) & 0xFF];
            }
            vertices[at + 3] = (rgba & 0xFF) / 255f;
        }
    }

    private void putChannels(float @Nullable [] list, float[] vertices) {
        if (list == null || list.length == 0) {
            putColors(list == null ? null : new long[0], vertices);
            return;
        }
        int count = vertices.length / Mesh.STRIDE;
        if (list.length != 3 * count && list.length != 4 * count) {
            throw new ArgumentException(
                    "colors",
                    "a colour, or 3 or 4 numbers, for each of " + count + " vertices expected, got " + list.length
                            + " numbers");
        }
        int width = list.length / count;
        MeshLists.checkNumbers("colors", list, width, count);
        for (int vertex = 0; vertex < count; vertex++) {
            for (int channel = 0; channel < 4; channel++) {
                float level = channel < width ? Math.max(0, Math.min(list[vertex * width + channel], 1)) : 1;
                vertices[vertex * Mesh.STRIDE + Mesh.COLOR + channel] = channel < 3 ? Srgb.toLinear(level) : level;
            }
        }
    }
}
