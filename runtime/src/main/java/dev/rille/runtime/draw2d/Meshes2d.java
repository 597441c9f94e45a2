package dev.rille.runtime.draw2d;

import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Triangles in 2D, with a colour and a texture coordinate at each vertex. Vertices count from 0. */
public interface Meshes2d {
    /** The most vertices that a mesh has. */
    int MAX_VERTICES = 1_000_000;

    /** The most indices that a mesh has. */
    int MAX_INDICES = 6_000_000;

    /** Creates a mesh with no vertices, no indices and no texture. */
    long create();

    /** Destroys a mesh. Its texture stays. */
    void destroy(long mesh);

    /**
     * Replaces the vertices and the indices. The arrays are copied. Draws from before a change still show the mesh as it was.
     *
     * @param positions an x and a y for each vertex
     * @param uvs a u and a v for each vertex, or null for 0. 1 is the texture's width or height
     * @param colors a colour for each vertex, or null for white
     * @param indices the vertices in the order in which the mode takes them, or null for all in turn
     */
    void setVertices(
            long mesh,
            MeshMode mode,
            float[] positions,
            float @Nullable [] uvs,
            long @Nullable [] colors,
            int @Nullable [] indices);

    /** Sets the texture, or with 0 none. The mesh keeps it even if its handle is destroyed. */
    void setTexture(long mesh, long texture);

    /** The number of vertices. */
    int vertexCount(long mesh);

    /** Changes one vertex. */
    void setVertex(long mesh, int vertex, float x, float y, float u, float v, long color);

    /** Writes the x, y, u and v of a vertex to {@code out}, and returns its colour. */
    long vertex(long mesh, int vertex, Vector4f out);

    /** Draws a mesh with its 0, 0 at x and y, scaled and rotated about that point. The rotation is in degrees clockwise. */
    void draw(long mesh, float x, float y, float scale, float rotation, long tint);
}
