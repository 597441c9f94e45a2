package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector4fc;

/** Hands a batch's material and mesh to the shader. */
final class SurfaceUniforms {
    private final GpuCache<Image, GpuTexture> spriteTextures;
    private final MaterialTextures materialTextures;

    SurfaceUniforms(GpuCache<Image, GpuTexture> spriteTextures, MaterialTextures materialTextures) {
        this.spriteTextures = spriteTextures;
        this.materialTextures = materialTextures;
    }

    /** Returns the features that a batch needs, given those of its view. */
    int features(Batch3d batch, int ofView) {
        return ofView;
    }

    /** @param spriteCutoff for an unlit, two-sided image, the alpha below which it is not drawn; otherwise 0 */
    void set(ShaderProgram program, Batch3d batch, float spriteCutoff) {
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
        program.set("lit", !sprite && !material.unlit());
        program.set("blended", sprite || material.alphaMode() == Material.AlphaMode.BLEND);
        program.set("morphCount", mesh.morphs().size());
        program.set("vertexCount", mesh.vertexCount());
    }
}
