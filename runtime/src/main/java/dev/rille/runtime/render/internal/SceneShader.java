package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix4fc;
import org.joml.Vector4fc;

/** The shader of the 3D phase, and the state that goes with each kind of surface. */
final class SceneShader {
    private final GraphicsDevice device;
    private final ShaderProgram program;
    private final GpuCache<Image, GpuTexture> spriteTextures;
    private final MaterialTextures materialTextures;
    private boolean lighting;

    SceneShader(GraphicsDevice device, GpuCache<Image, GpuTexture> spriteTextures, MaterialTextures materialTextures) {
        this.device = device;
        program = ShaderProgram.builtIn(device, "scene", "", "");
        this.spriteTextures = spriteTextures;
        this.materialTextures = materialTextures;
        program.use();
        program.set("glowImage", TextureUnit.GLOW);
        program.set("poses", TextureUnit.POSES);
        program.set("morphs", TextureUnit.MORPHS);
    }

    void begin(Matrix4fc camera, Lighting light) {
        program.use();
        program.set("viewProjection", camera);
        program.set(
                "light",
                light.direction().x(),
                light.direction().y(),
                light.direction().z(),
                light.ambient());
        program.set(
                "lightColor",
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
            spriteTextures.get(batch.image).bind(TextureUnit.IMAGE);
        } else {
            materialTextures.bindBase(material, batch.filter);
        }
        Vector4fc color = material.color();
        program.set("baseColor", color.x(), color.y(), color.z(), color.w());
        program.set(
                "glow",
                material.emissive().x(),
                material.emissive().y(),
                material.emissive().z());
        program.set("cutoff", material.alphaMode() == Material.AlphaMode.MASK ? material.cutoff() : spriteCutoff);
        program.set("textured", batch.image != null || material.texture() != null);
        program.set("premultiplied", batch.image != null || material.hidesClearTexels());
        program.set("texelAlphas", batch.texels.from, batch.texels.below);
        program.set("skinMirrors", batch.skinMirrors);
        program.set("twoSided", material.doubleSided());
        program.set("colored", mesh.hasColors());
        program.set("lit", lighting && !sprite && !material.unlit());
        program.set("blended", sprite || material.alphaMode() == Material.AlphaMode.BLEND);
        program.set("morphCount", mesh.morphs().size());
        program.set("vertexCount", mesh.vertexCount());
        device.setFaces(batch.mirrored, !sprite && !material.doubleSided() && !batch.skinMirrors);
    }
}
