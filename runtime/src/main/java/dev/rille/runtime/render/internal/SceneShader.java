package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix4fc;
import org.joml.Vector4fc;

/** The shader of the 3D phase, and the state that goes with each kind of surface. */
final class SceneShader {
    private final ShaderProgram program = ShaderProgram.builtIn("scene");
    private final GpuCache<Image, GpuTexture> spriteTextures;
    private final MaterialTextures materialTextures;
    private final float[] matrix = new float[16];
    private boolean lighting;

    SceneShader(GpuCache<Image, GpuTexture> spriteTextures, MaterialTextures materialTextures) {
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
            materialTextures.bindGlow(material, batch.filter);
        }
        if (batch.image != null) {
            glBindSampler(0, 0);
            spriteTextures.get(batch.image).bind();
        } else {
            materialTextures.bindBase(material, batch.filter);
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
        set("premultiplied", batch.image != null || material.hidesClearTexels());
        glUniform2f(program.uniform("texelAlphas"), batch.texels.from, batch.texels.below);
        set("skinMirrors", batch.skinMirrors);
        set("twoSided", material.doubleSided());
        set("colored", mesh.hasColors());
        set("lit", lighting && !sprite && !material.unlit());
        set("blended", sprite || material.alphaMode() == Material.AlphaMode.BLEND);
        set("morphCount", mesh.morphs().size());
        set("vertexCount", mesh.vertexCount());
        glFrontFace(batch.mirrored ? GL_CW : GL_CCW);
        if (sprite || material.doubleSided() || batch.skinMirrors) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
        }
    }

    void end() {
        glBindSampler(0, 0);
    }
}
