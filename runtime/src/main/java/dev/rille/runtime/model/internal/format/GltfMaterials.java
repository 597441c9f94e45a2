package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import dev.rille.loader.LoadException;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.internal.data.FileImage;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Srgb;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Reads the materials of a glTF file, and their images, each once. */
final class GltfMaterials {
    private static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";

    private final GltfFile file;
    private final Map<@Nullable Integer, Look> looks = new HashMap<>();
    private final Map<Integer, FileImage> colorImages = new HashMap<>();
    private final Map<Integer, FileImage> dataImages = new HashMap<>();
    private final Map<List<Number>, FileImage> glossImages = new HashMap<>();

    /** A material, and where its textures lie on a mesh. A texture that it lacks lies like the base colour's. */
    record Look(
            Material material,
            Mapping base,
            Mapping emissive,
            Mapping metallicRoughness,
            Mapping normal,
            Mapping occlusion) {}

    /** Which texture coordinates a texture uses, and how it moves them. */
    record Mapping(String attribute, Matrix3x2fc transform) {
        static final Mapping PLAIN = new Mapping("TEXCOORD_0", new Matrix3x2f());

        static Mapping of(@Nullable TextureInfo use, Mapping otherwise) {
            if (use == null) {
                return otherwise;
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
        return looks.computeIfAbsent(index, this::read);
    }

    private Look read(@Nullable Integer index) {
        var json = index == null
                ? new de.javagl.jgltf.impl.v2.Material()
                : file.element(file.json().getMaterials(), index, "material");
        var surface = Objects.requireNonNullElseGet(json.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
        // Older exports describe their surface only in this extension.
        Extension glossy = Extension.of(json, SPECULAR_GLOSSINESS);
        boolean isGlossy = Extension.isIn(json, SPECULAR_GLOSSINESS);
        float[] color = glossy.numbers(
                "diffuseFactor",
                Objects.requireNonNullElse(surface.getBaseColorFactor(), surface.defaultBaseColorFactor()));
        TextureInfo base = surface.getBaseColorTexture() != null
                ? surface.getBaseColorTexture()
                : glossy.texture("diffuseTexture");
        TextureInfo rough =
                isGlossy ? glossy.texture("specularGlossinessTexture") : surface.getMetallicRoughnessTexture();
        float glossiness = glossy.number("glossinessFactor", 1);
        var normal = json.getNormalTexture();
        var occlusion = json.getOcclusionTexture();
        Material material = new Material(
                name(json.getName(), index),
                new Vector4f(Srgb.fromLinear(new Vector3f(color)), color[3]),
                Material.Emission.of(
                        new Vector3f(
                                Objects.requireNonNullElse(json.getEmissiveFactor(), json.defaultEmissiveFactor())),
                        Extension.of(json, "KHR_materials_emissive_strength").number("emissiveStrength", 1)),
                new Material.Finish(
                        isGlossy ? 0 : orOne(surface.getMetallicFactor()),
                        !isGlossy ? orOne(surface.getRoughnessFactor()) : rough == null ? 1 - glossiness : 1,
                        orOne(normal == null ? null : normal.getScale()),
                        orOne(occlusion == null ? null : occlusion.getStrength())),
                new Material.Maps(
                        map(base, this::colorImage),
                        map(json.getEmissiveTexture(), this::colorImage),
                        dataMap(rough, isGlossy ? source -> roughnessOfGloss(source, glossiness) : this::dataImage),
                        dataMap(normal, this::dataImage),
                        dataMap(occlusion, this::dataImage)),
                null,
                AlphaMode.valueOf(Objects.requireNonNullElse(json.getAlphaMode(), "OPAQUE")),
                Objects.requireNonNullElse(json.getAlphaCutoff(), 0.5f),
                Boolean.TRUE.equals(json.isDoubleSided()),
                Extension.isIn(json, "KHR_materials_unlit"));
        Mapping usual = Mapping.of(base, Mapping.PLAIN);
        return new Look(
                material,
                usual,
                Mapping.of(json.getEmissiveTexture(), usual),
                Mapping.of(rough, usual),
                Mapping.of(normal, usual),
                Mapping.of(occlusion, usual));
    }

    private static String name(@Nullable String given, @Nullable Integer index) {
        if (index == null) {
            return Material.DEFAULT_NAME;
        }
        return given == null || given.isEmpty() ? "material" + (index + 1) : given;
    }

    private static float orOne(@Nullable Float factor) {
        return factor == null ? 1 : factor;
    }

    private Material.@Nullable Map map(@Nullable TextureInfo use, Function<Integer, FileImage> images) {
        if (use == null) {
            return null;
        }
        var texture = file.element(file.json().getTextures(), use.getIndex(), "texture");
        return texture.getSource() == null
                ? null
                : new Material.FileMap(images.apply(texture.getSource()), sampler(texture.getSampler()));
    }

    /** Simple shading has no use for such a map, so a wrong reference in it must not cost the model. */
    private Material.@Nullable Map dataMap(@Nullable TextureInfo use, Function<Integer, FileImage> images) {
        try {
            return map(use, images);
        } catch (LoadException e) {
            return new Material.FileMap(file.images().failedMap(e), Material.Sampler.DEFAULT);
        }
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

    private FileImage colorImage(Integer source) {
        return colorImages.computeIfAbsent(source, index -> readImage(index, file.images()::decode));
    }

    private FileImage dataImage(Integer source) {
        return dataImages.computeIfAbsent(source, index -> readImage(index, file.images()::decodeMap));
    }

    private FileImage roughnessOfGloss(Integer source, float glossiness) {
        return glossImages.computeIfAbsent(List.of(source, glossiness), first -> {
            FileImage gloss = dataImage(source);
            return file.images().makeMap(() -> MapImages.roughnessOfGloss(gloss.get(), glossiness));
        });
    }

    private FileImage readImage(Integer index, BiFunction<String, Supplier<byte[]>, FileImage> decode) {
        var image = file.element(file.json().getImages(), index, "image");
        String uri = image.getUri();
        String name = uri == null || uri.startsWith("data:") ? "image " + index : uri;
        return decode.apply(name, () -> uri == null ? copy(file.bufferView(image.getBufferView())) : file.readUri(uri));
    }

    private static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        return bytes;
    }
}
