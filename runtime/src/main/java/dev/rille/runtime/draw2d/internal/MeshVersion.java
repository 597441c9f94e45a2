package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.texture.internal.Image;
import org.jspecify.annotations.Nullable;

/** A mesh as some draws of one frame show it. */
public final class MeshVersion {
    /** For each vertex: x, y, u and v. */
    float[] vertices = {};

    int[] colors = {};
    /** Three vertices for each triangle. Versions share this array, so it is never changed. */
    int[] corners = {};

    @Nullable
    Asset<Image> texture;

    private int changes;

    public float[] vertices() {
        return vertices;
    }

    public int[] colors() {
        return colors;
    }

    public int[] corners() {
        return corners;
    }

    public @Nullable Image image() {
        return texture == null ? null : texture.data();
    }

    /** A number that differs after each change. */
    public int changes() {
        return changes;
    }

    void changed() {
        changes++;
    }

    void set(MeshVersion other) {
        if (colors.length != other.colors.length) {
            vertices = new float[other.vertices.length];
            colors = new int[other.colors.length];
        }
        System.arraycopy(other.vertices, 0, vertices, 0, vertices.length);
        System.arraycopy(other.colors, 0, colors, 0, colors.length);
        corners = other.corners;
        setTexture(other.texture == null ? null : other.texture.retain());
        changed();
    }

    /** Takes over a share of the texture. */
    void setTexture(@Nullable Asset<Image> shared) {
        if (texture != null) {
            texture.release();
        }
        texture = shared;
    }
}
