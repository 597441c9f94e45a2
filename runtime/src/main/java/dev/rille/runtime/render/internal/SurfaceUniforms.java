package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.internal.data.MapVertices;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.texture.internal.Image;
import java.util.Objects;
import org.joml.Vector3fc;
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
        Material material = batch.primitive.material();
        boolean showsMaps =
                (ofView & SceneFeature.PHYSICAL.bit()) != 0 && material.maps().hasPhysical();
        return showsMaps ? ofView | SceneFeature.MAPS.bit() : ofView;
    }

    /** @param spriteCutoff for an unlit, two-sided image, the alpha below which it is not drawn; otherwise 0 */
    void set(ShaderProgram program, Batch3d batch, float spriteCutoff) {
        boolean sprite = spriteCutoff > 0;
        Material material = batch.primitive.material();
        Mesh mesh = batch.primitive.mesh();
        Vector3fc glow = material.emission().shown();
        Image glowImage = glow.lengthSquared() > 0 ? materialTextures.bindGlow(material, batch.filter) : null;
        Image image = batch.image;
        if (image != null) {
            spriteTextures
                    .get(image)
                    .bind(TextureUnit.IMAGE, Objects.requireNonNullElse(material.filter(), image.filter()));
        } else {
            image = materialTextures.bindBase(material, batch.filter);
        }
        // Sprites and canvases are shared with 2D, so they are always premultiplied and in sRGB.
        boolean shared = batch.image != null || (image != null && image.isCanvas());
        if (materialTextures.isPhysical()) {
            program.set("imageIsLinear", !shared);
            program.set("glowImageIsLinear", glowImage == null || !glowImage.isCanvas());
            setFinish(program, batch);
        }
        Vector4fc color = material.color();
        program.set("baseColor", color.x(), color.y(), color.z(), color.w());
        program.set("glow", glow.x(), glow.y(), glow.z());
        program.set("cutoff", material.alphaMode() == AlphaMode.MASK ? material.cutoff() : spriteCutoff);
        program.set("textured", image != null);
        program.set("premultiplied", shared || material.hidesClearTexels());
        program.set("texelAlphas", batch.texels.from, batch.texels.below);
        program.set("skinMirrors", batch.skinMirrors);
        program.set("twoSided", material.doubleSided());
        program.set("colored", mesh.hasColors());
        program.set("lit", !sprite && !material.unlit());
        program.set("blended", sprite || material.alphaMode() == AlphaMode.BLEND);
        program.set("morphCount", mesh.morphs().size());
        program.set("vertexCount", mesh.vertexCount());
    }

    private void setFinish(ShaderProgram program, Batch3d batch) {
        Material material = batch.primitive.material();
        Material.Finish finish = material.finish();
        program.set("metallicRoughness", finish.metallic(), finish.roughness());
        Material.Maps maps = material.maps();
        if (!maps.hasPhysical()) {
            return;
        }
        boolean rough = materialTextures.bindData(
                TextureUnit.METALLIC_ROUGHNESS, maps.metallicRoughness(), material, batch.filter);
        boolean bumpy = materialTextures.bindData(TextureUnit.NORMALS, maps.normal(), material, batch.filter);
        boolean occluded = materialTextures.bindData(TextureUnit.OCCLUSION, maps.occlusion(), material, batch.filter);
        program.set("hasMetallicRoughness", rough);
        program.set("normalScale", bumpy ? finish.normalScale() : 0f);
        program.set("occlusionStrength", occluded ? finish.occlusionStrength() : 0f);
        MapVertices vertices = batch.primitive.mesh().mapVertices();
        program.set("hasMapVertices", !vertices.isEmpty());
        program.set("tangentMorphCount", vertices.tangentMorphs().size());
    }
}
