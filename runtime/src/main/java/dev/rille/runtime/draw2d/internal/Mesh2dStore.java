package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.draw2d.MeshMode;
import dev.rille.runtime.draw2d.Meshes2d;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.texture.internal.TextureStore;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

public final class Mesh2dStore implements Meshes2d {
    /** Bounds the memory of meshes that are changed between their draws. */
    private static final long MAX_COPIED_VERTICES = 8L * MAX_VERTICES;
    /** Bounds the time that a frame takes to draw. */
    private static final long MAX_DRAWN_TRIANGLES = 50_000_000;

    private final HandleRegistry handles;
    private final HandlePool<Mesh2d> pool;
    private final CommandBuffer commands;
    private final TextureStore textures;
    private long countedFrame;
    private long copiedVertices;
    private long drawnTriangles;

    public Mesh2dStore(HandleRegistry handles, CommandBuffer commands, TextureStore textures) {
        this.handles = handles;
        this.commands = commands;
        this.textures = textures;
        pool = handles.newPool(HandleKind.MESH2D);
    }

    public MeshVersion pinned(long mesh, int version) {
        return pool.pinned(mesh).version(version);
    }

    @Override
    public long create() {
        return pool.add(new Mesh2d());
    }

    @Override
    public void destroy(long mesh) {
        pool.destroy(mesh);
    }

    @Override
    public void setVertices(
            long mesh,
            MeshMode mode,
            float[] positions,
            float @Nullable [] uvs,
            long @Nullable [] colors,
            int @Nullable [] indices) {
        Mesh2d changed = pool.get(mesh);
        int count = MeshLists.vertexCount(positions, 2);
        MeshLists.checkNumbers("uvs", uvs, 2, count);
        MeshLists.checkLength("colors", colors == null ? count : colors.length, 1, count);
        int[] corners = MeshLists.corners(mode, indices, count);
        float[] vertices = new float[4 * count];
        int[] packed = new int[count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(positions, 2 * i, vertices, 4 * i, 2);
            if (uvs != null) {
                System.arraycopy(uvs, 2 * i, vertices, 4 * i + 2, 2);
            }
            packed[i] = commands.rgba(colors == null ? 0 : colors[i]);
        }
        MeshVersion version = toChange(changed);
        version.vertices = vertices;
        version.colors = packed;
        version.corners = corners;
    }

    @Override
    public void setTexture(long mesh, long texture) {
        toChange(pool.get(mesh)).setTexture(texture == 0 ? null : textures.share(texture));
    }

    @Override
    public int vertexCount(long mesh) {
        return pool.get(mesh).current().colors.length;
    }

    @Override
    public void setVertex(long mesh, int vertex, float x, float y, float u, float v, long color) {
        int at = 4 * checked(mesh, vertex);
        int packed = commands.rgba(color);
        MeshVersion version = toChange(pool.get(mesh));
        version.vertices[at] = x;
        version.vertices[at + 1] = y;
        version.vertices[at + 2] = u;
        version.vertices[at + 3] = v;
        version.colors[vertex] = packed;
    }

    @Override
    public long vertex(long mesh, int vertex, Vector4f out) {
        int at = 4 * checked(mesh, vertex);
        MeshVersion version = pool.get(mesh).current();
        float[] all = version.vertices;
        out.set(all[at], all[at + 1], all[at + 2], all[at + 3]);
        return HandleBits.colorValue(version.colors[vertex]);
    }

    private int checked(long mesh, int vertex) {
        int count = vertexCount(mesh);
        if (vertex < 0 || vertex >= count) {
            throw new ArgumentException("vertex", "no such vertex: the mesh has " + count);
        }
        return vertex;
    }

    @Override
    public void draw(long mesh, float x, float y, float scale, float rotation, long tint) {
        Mesh2d drawn = pool.pin(mesh);
        long frame = frame();
        drawnTriangles += drawn.current().corners.length / 3;
        if (drawnTriangles > MAX_DRAWN_TRIANGLES) {
            throw new GameException("2D meshes of more than " + MAX_DRAWN_TRIANGLES + " triangles in one frame");
        }
        commands.in2d().drawMesh2d(mesh, drawn.drawIn(frame), x, y, scale, rotation, commands.rgba(tint));
    }

    private MeshVersion toChange(Mesh2d mesh) {
        if (handles.isFirstChange(mesh)) {
            saveForFailedReload(mesh);
        }
        if (mesh.isCopiedByChangeIn(frame())) {
            copiedVertices += mesh.current().colors.length;
            if (copiedVertices > MAX_COPIED_VERTICES) {
                throw new GameException("2D meshes of more than " + MAX_COPIED_VERTICES
                        + " vertices in all were changed between their draws in one frame");
            }
        }
        return mesh.changeIn(frame());
    }

    private void saveForFailedReload(Mesh2d mesh) {
        MeshVersion saved = new MeshVersion();
        saved.set(mesh.current());
        handles.onRollback(() -> {
            mesh.changeIn(frame()).set(saved);
            saved.setTexture(null);
        });
        handles.onCommit(() -> saved.setTexture(null));
    }

    private long frame() {
        if (countedFrame != commands.drains()) {
            countedFrame = commands.drains();
            copiedVertices = 0;
            drawnTriangles = 0;
        }
        return countedFrame;
    }
}
