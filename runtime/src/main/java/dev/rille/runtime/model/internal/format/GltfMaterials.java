package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Reads the materials of a glTF file, and their images, each once. */
final class GltfMaterials {
    private static final Look DEFAULT = new Look(Material.PLAIN, Mapping.of(null), Mapping.of(null));

    private final GltfFile file;
    private final Map<Integer, Look> looks = new HashMap<>();
    private final Map<Integer, Image> images = new HashMap<>();

    /** A material, and where its textures lie on a mesh. */
    record Look(Material material, Mapping base, Mapping emissive) {}

    /** Which texture coordinates a texture uses, and how it moves them. */
    record Mapping(String attribute, Matrix3x2fc transform) {
        static Mapping of(@Nullable TextureInfo use) {
            if (use == null) {
                return new Mapping("TEXCOORD_0", new Matrix3x2f());
            }
            Extension moved = Extension.of(use, "KHR_texture_transform");
            float[] offset = moved.numbers("offset", 0, 0);
            float[] scale = moved.numbers("scale", 1, 1);
            int set = (int) moved.number(
                    "texCoord", Objects.requireNonNullElse(use.getTexCoord(), 0).floatValue());
            return new Mapping(
                    "TEXCOORD_" + set,
                    new Matrix3x2f()
                            .translate(offset[0], offset[1])
                            .rotate(-moved.number("rotation", 0))
                            .scale(scale[0], scale[1]));
        }
    }

    GltfMaterials(GltfFile file) {
        this.file = file;
    }

    Look get(@Nullable Integer index) {
        return index == null ? DEFAULT : looks.computeIfAbsent(index, this::read);
    }

    private Look read(Integer index) {
        var material = file.element(file.json().getMaterials(), index, "material");
        var surface =
                Objects.requireNonNullElseGet(material.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
        // Older exports have their colour only in this extension.
        Extension glossy = Extension.of(material, "KHR_materials_pbrSpecularGlossiness");
        float[] color = glossy.numbers(
                "diffuseFactor",
                Objects.requireNonNullElse(surface.getBaseColorFactor(), surface.defaultBaseColorFactor()));
        TextureInfo base = surface.getBaseColorTexture();
        if (base == null && glossy.has("diffuseTexture")) {
            base = new TextureInfo();
            base.setIndex((int) glossy.child("diffuseTexture").number("index", 0));
        }
        Vector3f glow = new Vector3f(
                        Objects.requireNonNullElse(material.getEmissiveFactor(), material.defaultEmissiveFactor()))
                .mul(Extension.of(material, "KHR_materials_emissive_strength").number("emissiveStrength", 1));
        return new Look(
                new Material(
                        new Vector4f(
                                Srgb.fromLinear(color[0]),
                                Srgb.fromLinear(color[1]),
                                Srgb.fromLinear(color[2]),
                                color[3]),
                        texture(base),
                        new Vector3f(Srgb.fromLinear(glow.x), Srgb.fromLinear(glow.y), Srgb.fromLinear(glow.z)),
                        texture(material.getEmissiveTexture()),
                        Material.AlphaMode.valueOf(Objects.requireNonNullElse(material.getAlphaMode(), "OPAQUE")),
                        Objects.requireNonNullElse(material.getAlphaCutoff(), 0.5f),
                        Boolean.TRUE.equals(material.isDoubleSided()),
                        material.getExtensions() != null
                                && material.getExtensions().containsKey("KHR_materials_unlit")),
                Mapping.of(base),
                Mapping.of(material.getEmissiveTexture()));
    }

    private Material.@Nullable Map texture(@Nullable TextureInfo use) {
        if (use == null) {
            return null;
        }
        var texture = file.element(file.json().getTextures(), use.getIndex(), "texture");
        return texture.getSource() == null
                ? null
                : new Material.Map(
                        images.computeIfAbsent(texture.getSource(), this::readImage), sampler(texture.getSampler()));
    }

    private Material.Sampler sampler(@Nullable Integer index) {
        Material.Sampler plain = Material.Sampler.DEFAULT;
        if (index == null) {
            return plain;
        }
        var sampler = file.element(file.json().getSamplers(), index, "sampler");
        return new Material.Sampler(
                Objects.requireNonNullElse(sampler.getMagFilter(), plain.magnify()),
                Objects.requireNonNullElse(sampler.getMinFilter(), plain.minify()),
                Objects.requireNonNullElse(sampler.getWrapS(), plain.wrapU()),
                Objects.requireNonNullElse(sampler.getWrapT(), plain.wrapV()));
    }

    private Image readImage(Integer index) {
        var image = file.element(file.json().getImages(), index, "image");
        String uri = image.getUri();
        String name = uri == null || uri.startsWith("data:") ? "image " + index : uri;
        return file.images()
                .decode(name, () -> uri == null ? copy(file.bufferView(image.getBufferView())) : file.readUri(uri));
    }

    private static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        return bytes;
    }
}
