package dev.rille.runtime.render.internal.device;

/** Texels of four floats, for {@code texelFetch}. WebGL 2 can neither filter such a texture nor draw into it. */
public interface FloatTexture {
    /** Writes texels within one row, from the floats at an index on. */
    void write(int x, int y, int texels, float[] values, int from);

    void bind(int unit);

    void delete();
}
