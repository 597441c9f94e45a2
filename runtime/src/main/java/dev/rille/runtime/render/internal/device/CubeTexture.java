package dev.rille.runtime.render.internal.device;

/** Six square faces of half floats, with mipmaps. It is filtered across the faces' edges, and between levels. */
public interface CubeTexture {
    int FACES = 6;

    /** Takes red, green and blue for a whole face. The faces are +x, -x, +y, -y, +z and -z. */
    void write(int level, int face, short[] halves);

    void bind(int unit);

    void delete();
}
