package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.texture.internal.Image;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix4fc;
import org.joml.Vector4fc;

/** The shader of the 3D phase, and the state that goes with each kind of surface. */
final class SceneShader {
    private final ShaderProgram program = ShaderProgram.builtIn("scene");
    private final GpuCache<Image, GpuTexture> spriteTextures;
    private final GpuCache<Image, GpuTexture> materialTextures;
    private final Map<Material.Sampler, Integer> samplers = new HashMap<>();
    private final Material.Map white =
            new Material.Map(new Image(1, 1, new byte[] {-1, -1, -1, -1}), Material.Sampler.DEFAULT);
    private final float[] matrix = new float[16];
    private boolean lighting;

    SceneShader(GpuCache<Image, GpuTexture> spriteTextures, GpuCache<Image, GpuTexture> materialTextures) {
        this.spriteTextures = spriteTextures;
        this.materialTextures = materialTextures;
        program.use();
        set("glowImage", TextureUnit.GLOW);
        set("poses", TextureUnit.POSES);
        set("morphs", TextureUnit.MORPHS);
    }

    private void set(String uniform, int value) {
        glUniform1i(program.uniform(uniform), value);
    }

    private void set(String uniform, boolean value) {
        set(uniform, value ? GL_TRUE : GL_FALSE);
    }

    void begin(Matrix4fc camera, Lighting light) {
        program.use();
        glUniformMatrix4fv(program.uniform("viewProjection"), false, camera.get(matrix));
        glUniform4f(
                program.uniform("light"),
                light.direction().x(),
                light.direction().y(),
                light.direction().z(),
                light.ambient());
        glUniform3f(
                program.uniform("lightColor"),
                Channels.of(light.color(), 0),
                Channels.of(light.color(), 1),
                Channels.of(light.color(), 2));
        lighting = light.isEnabled();
    }

    /**
     * Sets up for a batch.
     *
     * @param spriteCutoff for an unlit, two-sided image, the alpha below which it is not drawn; otherwise 0
     */
    void prepare(Batch3d batch, float spriteCutoff) {
        boolean sprite = spriteCutoff > 0;
        Material material = batch.primitive.material();
        Mesh mesh = batch.primitive.mesh();
        if (material.emissive().lengthSquared() > 0) {
            bind(TextureUnit.GLOW, Objects.requireNonNullElse(material.emissiveTexture(), white));
        }
        if (batch.image != null) {
            glBindSampler(0, 0);
            spriteTextures.get(batch.image).bind();
        } else if (material.texture() != null) {
            bind(0, material.texture());
        }
        Vector4fc color = material.color();
        glUniform4f(program.uniform("baseColor"), color.x(), color.y(), color.z(), color.w());
        glUniform3f(
                program.uniform("glow"),
                material.emissive().x(),
                material.emissive().y(),
                material.emissive().z());
        glUniform1f(
                program.uniform("cutoff"),
                material.alphaMode() == Material.AlphaMode.MASK ? material.cutoff() : spriteCutoff);
        set("textured", batch.image != null || material.texture() != null);
        set("premultiplied", batch.image != null);
        set("colored", mesh.hasColors());
        set("lit", lighting && !sprite && !material.unlit());
        set("blended", sprite || material.alphaMode() == Material.AlphaMode.BLEND);
        set("morphCount", mesh.morphs().size());
        set("vertexCount", mesh.vertexCount());
        glFrontFace(batch.mirrored ? GL_CW : GL_CCW);
        if (sprite || material.doubleSided()) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
        }
    }

    private void bind(int unit, Material.Map map) {
        glActiveTexture(GL_TEXTURE0 + unit);
        materialTextures.get(map.image()).bind();
        glActiveTexture(GL_TEXTURE0);
        glBindSampler(unit, samplers.computeIfAbsent(map.sampler(), SceneShader::makeSampler));
    }

    private static int makeSampler(Material.Sampler wanted) {
        int sampler = glGenSamplers();
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, wanted.magnify());
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, wanted.minify());
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wanted.wrapU());
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wanted.wrapV());
        return sampler;
    }

    void end() {
        glBindSampler(0, 0);
    }
}
