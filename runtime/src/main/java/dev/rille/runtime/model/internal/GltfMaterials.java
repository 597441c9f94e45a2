package dev.rille.runtime.model.internal;

import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import dev.rille.loader.LoadException;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Reads the materials of a glTF file, and their images, each once. */
final class GltfMaterials {
    private final GltfFile file;
    private final Map<Integer, Material> materials = new HashMap<>();
    private final Map<Integer, Image> images = new HashMap<>();

    GltfMaterials(GltfFile file) {
        this.file = file;
    }

    /** Converts a channel of one of glTF's linear colours to what a screen shows. */
    static float toSrgb(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    Material get(@Nullable Integer index) {
        return index == null ? Material.PLAIN : materials.computeIfAbsent(index, this::read);
    }

    private Material read(Integer index) {
        var material = file.element(file.json().getMaterials(), index, "material");
        var surface =
                Objects.requireNonNullElseGet(material.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
        float[] factor = Objects.requireNonNullElse(surface.getBaseColorFactor(), surface.defaultBaseColorFactor());
        return new Material(
                new Vector4f(toSrgb(factor[0]), toSrgb(factor[1]), toSrgb(factor[2]), factor[3]),
                texture(surface.getBaseColorTexture()),
                Material.AlphaMode.valueOf(Objects.requireNonNullElse(material.getAlphaMode(), "OPAQUE")),
                Objects.requireNonNullElse(material.getAlphaCutoff(), 0.5f),
                Boolean.TRUE.equals(material.isDoubleSided()));
    }

    private @Nullable Image texture(@Nullable TextureInfo use) {
        if (use == null) {
            return null;
        }
        Integer source = file.element(file.json().getTextures(), use.getIndex(), "texture")
                .getSource();
        return source == null ? null : images.computeIfAbsent(source, this::readImage);
    }

    private Image readImage(Integer index) {
        var image = file.element(file.json().getImages(), index, "image");
        String uri = image.getUri();
        try {
            byte[] bytes = uri == null ? copy(file.bufferView(image.getBufferView())) : file.readUri(uri);
            Image decoded = ImageFormat.decode(uri == null || uri.startsWith("data:") ? "image " + index : uri, bytes);
            decoded.setFilter(TextureFilter.TRILINEAR);
            return decoded;
        } catch (LoadException e) {
            file.report(new LoadException(file.path(), "it needs " + e.getMessage(), e));
            return new ImageFormat().standIn();
        }
    }

    private static byte[] copy(ByteBuffer view) {
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        return bytes;
    }
}
