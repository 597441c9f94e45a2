package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.UniformType;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix3x2fc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** Chooses the program for each 2D draw call, and gives it its uniforms. Flush the batch before any change here. */
final class Shading2d {
    private static final int UNCHOSEN = -1;
    private static final int WHITE = 0xFFFFFFFF;

    private final GpuCache<Image, GpuTexture> textures;
    private final Programs2d builtIn;
    private final Matrix4f projection = new Matrix4f();
    private final Matrix4f placed = new Matrix4f();
    private final float[] imageSizes = new float[2 * TextureUnit.SLOT_COUNT];
    private ShaderProgram program;
    private int features = UNCHOSEN;
    private @Nullable GpuShader custom;
    private @Nullable Image target;
    private @Nullable Image mask;
    private boolean hardMask;

    Shading2d(GraphicsDevice device, GpuCache<Image, GpuTexture> textures) {
        this.textures = textures;
        builtIn = Programs2d.builtIn(device);
        program = builtIn.get(0);
    }

    /**
     * @param canvas what is drawn into, or null for the frame
     * @param mask an image of the target's size, whose alpha says how much of each pixel is drawn
     */
    void setTarget(@Nullable Image canvas, Matrix4fc projection, @Nullable Image mask) {
        target = canvas;
        this.projection.set(projection);
        this.mask = mask;
        choose(0);
    }

    /** Takes a game's shader that has compiled, or null. Call it again when a uniform has changed. */
    void setShader(@Nullable GpuShader shader) {
        custom = shader;
        choose(0);
    }

    /** A hard mask lets each pixel through wholly or not at all. */
    void setHardMask(boolean hard) {
        if (mask != null) {
            program.set("rille_hardMask", hard);
        }
        hardMask = hard;
    }

    void prepare(ImageSlots images) {
        int wanted = (images.count() > 1 ? Programs2d.MANY_IMAGES : 0)
                | (images.needsMipmaps() ? Programs2d.MIPMAPS : 0)
                | (mask == null ? 0 : Programs2d.MASKED);
        if (wanted != features) {
            choose(wanted);
        }
        if (images.count() > 1) {
            for (int slot = 0; slot < images.count(); slot++) {
                imageSizes[2 * slot] = images.get(slot).width();
                imageSizes[2 * slot + 1] = images.get(slot).height();
            }
            program.set("rille_imageSizes", UniformType.VEC2, imageSizes, images.count());
        } else if (images.count() == 1) {
            program.set("rille_imageSize", (float) images.get(0).width(), (float)
                    images.get(0).height());
        }
    }

    /** For quads that are neither placed nor tinted yet. */
    void prepare(ImageSlots images, Matrix3x2fc transform, int tint) {
        prepare(images);
        place(projection.mul(transform, placed), tint);
        features = UNCHOSEN;
    }

    private void choose(int wanted) {
        features = mask == null ? wanted : wanted | Programs2d.MASKED;
        program = custom == null ? builtIn.get(features) : custom.use(textures, target, features);
        program.use();
        place(projection, WHITE);
        if (mask != null) {
            textures.get(mask).bind(TextureUnit.MASK);
            program.set("rille_mask", TextureUnit.MASK);
            program.set("rille_hardMask", hardMask);
        }
    }

    private void place(Matrix4fc matrix, int tint) {
        program.set("mvp", matrix);
        program.set(
                "rille_tint", Channels.of(tint, 0), Channels.of(tint, 1), Channels.of(tint, 2), Channels.of(tint, 3));
    }
}
