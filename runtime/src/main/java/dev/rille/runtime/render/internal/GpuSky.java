package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.CubeTexture;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.sky.internal.SkyCube;

/** A sky's cube map on the GPU. */
final class GpuSky {
    private final SkyCube cube;
    private final CubeTexture texture;
    private int facesWritten;

    GpuSky(GraphicsDevice device, SkyCube cube) {
        this.cube = cube;
        texture = device.newCubeTexture(cube.size(), cube.levels());
    }

    /** Uploads one more face of one level, and tells whether all are there. */
    boolean uploadFace() {
        int level = facesWritten / CubeTexture.FACES;
        int face = facesWritten % CubeTexture.FACES;
        if (level < cube.levels()) {
            texture.write(level, face, cube.texels(level, face));
            facesWritten++;
        }
        return level == cube.levels();
    }

    void bind() {
        boolean complete = false;
        while (!complete) {
            complete = uploadFace();
        }
        texture.bind(TextureUnit.SKY);
    }

    void delete() {
        texture.delete();
    }
}
