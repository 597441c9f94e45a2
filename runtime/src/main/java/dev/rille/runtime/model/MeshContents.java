package dev.rille.runtime.model;

import org.jspecify.annotations.Nullable;

/**
 * The lists that {@link ModelMeshes} makes a mesh from. Each setter returns this object. The arrays are copied when the
 * mesh is created or set, so they can be filled again for the next call. An empty list of normals, texture coordinates
 * or colours stands for none.
 */
public final class MeshContents {
    private float @Nullable [] positions;
    private int @Nullable [] indices;
    private float @Nullable [] normals;
    private float @Nullable [] uvs;
    private long @Nullable [] colors;
    private float @Nullable [] colorChannels;

    /** Creates contents with no lists. */
    public MeshContents() {}

    /** Sets x, y and z for each vertex. */
    public MeshContents positions(float[] list) {
        positions = list;
        return this;
    }

    /** Returns the positions, if they have been set. */
    public float @Nullable [] positions() {
        return positions;
    }

    /** Sets three vertices for each triangle, counted from 0. By default the vertices are taken in turn. */
    public MeshContents indices(int[] list) {
        indices = list;
        return this;
    }

    /** Returns the indices, if they have been set. */
    public int @Nullable [] indices() {
        return indices;
    }

    /** Sets x, y and z for each vertex. By default they are computed, and are smooth where triangles share a vertex. */
    public MeshContents normals(float[] list) {
        normals = list;
        return this;
    }

    /** Returns the normals, if they have been set. */
    public float @Nullable [] normals() {
        return normals;
    }

    /** Sets u and v for each vertex. 0, 0 is a texture's top left corner. */
    public MeshContents uvs(float[] list) {
        uvs = list;
        return this;
    }

    /** Returns the texture coordinates, if they have been set. */
    public float @Nullable [] uvs() {
        return uvs;
    }

    /** Sets a colour handle for each vertex, in place of any channels. */
    public MeshContents colors(long[] list) {
        colors = list;
        colorChannels = null;
        return this;
    }

    /** Returns the colour handles, if they have been set. */
    public long @Nullable [] colors() {
        return colors;
    }

    /** Sets red, green, blue and perhaps alpha for each vertex, in sRGB from 0 to 1, in place of any colour handles. */
    public MeshContents colorChannels(float[] list) {
        colorChannels = list;
        colors = null;
        return this;
    }

    /** Returns the colours' channels, if they have been set. */
    public float @Nullable [] colorChannels() {
        return colorChannels;
    }
}
