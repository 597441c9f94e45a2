package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.draw2d.internal.ShaderUses;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3fc;

/** A game's shader, linked with the scene's for one set of features. */
final class Program3d {
    private static final int NO_USE = -1;

    /** The same program, for the uniforms of the scene's code. */
    final ShaderProgram scene;

    private final ShaderProgram game;
    /** In the order of the shader's. */
    private final List<Uniform> uniforms = new ArrayList<>();

    private int use = NO_USE;

    Program3d(ShaderProgram linked) {
        game = linked;
        scene = linked.withPrefix(GlslNames.PREFIX);
        game.use();
        game.set("colDiffuse", 1f, 1f, 1f, 1f);
        TextureUnit.nameSceneSamplers(scene);
    }

    /** Call it when the program has come into use. */
    void setCamera(Camera camera) {
        Vector3fc position = camera.position();
        game.set("viewPos", position.x(), position.y(), position.z());
        game.set("matView", camera.view());
        use = NO_USE;
    }

    void setValues(ShaderUses uses, int wanted, GpuCache<Image, GpuTexture> textures) {
        if (wanted == use) {
            return;
        }
        use = wanted;
        int count = uses.uniformCount(use);
        while (uniforms.size() < count) {
            uniforms.add(new Uniform(uses.name(use, uniforms.size())));
        }
        int unit = TextureUnit.FIRST_CUSTOM_3D;
        for (int i = 0; i < uniforms.size(); i++) {
            Uniform uniform = uniforms.get(i);
            Image image = i < count ? uses.image(use, i) : null;
            if (i < count) {
                uses.numbers(use, i, uniform.numbers);
            } else {
                Arrays.fill(uniform.numbers.array(), 0);
            }
            if (image == null) {
                uniform.upload(game);
            } else if (unit < GraphicsDevice.TEXTURE_UNITS) {
                textures.get(image).bind(unit);
                game.set(uniform.name, unit++);
            }
        }
    }

    void delete() {
        game.delete();
    }
}
