package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.internal.Image;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The textures of models' files on the GPU, and how they are sampled. */
final class MaterialTextures {
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int NEAREST_MIPMAP_NEAREST = 9984;
    private static final int LINEAR_MIPMAP_NEAREST = 9985;
    private static final int LINEAR_MIPMAP_LINEAR = 9987;
    private static final int CLAMP_TO_BORDER = 33069;
    private static final int CLAMP_TO_EDGE = 33071;
    private static final int MIRRORED_REPEAT = 33648;

    private final GpuCache<Image, GpuTexture> plain;
    private final GpuCache<Image, GpuTexture> premultiplied;
    private final Map<Material.Sampler, Sampling> samplings = new HashMap<>();
    private final Map<TextureFilter, Map<Material.Sampler, Sampling>> refiltered = new EnumMap<>(TextureFilter.class);
    private final Material.Map white =
            new Material.Map(new Image(1, 1, new byte[] {-1, -1, -1, -1}), Material.Sampler.DEFAULT);

    MaterialTextures(GraphicsDevice device) {
        plain = new GpuCache<>(image -> GpuTexture.ofMaterial(device, image), GpuTexture::delete);
        premultiplied = new GpuCache<>(image -> GpuTexture.ofSeeThroughMaterial(device, image), GpuTexture::delete);
    }

    private GpuCache<Image, GpuTexture> baseCache(Material material) {
        return material.hidesClearTexels() ? premultiplied : plain;
    }

    /** Goes through a material's images, each with the cache that it belongs in. */
    void forEach(Material material, BiConsumer<GpuCache<Image, GpuTexture>, Image> action) {
        if (material.texture() != null) {
            action.accept(baseCache(material), material.texture().image());
        }
        if (material.emissiveTexture() != null) {
            action.accept(plain, material.emissiveTexture().image());
        }
    }

    void collect() {
        plain.collect();
        premultiplied.collect();
    }

    void bindBase(Material material, @Nullable TextureFilter filter) {
        if (material.texture() != null) {
            bind(TextureUnit.IMAGE, baseCache(material), material.texture(), filter);
        }
    }

    void bindGlow(Material material, @Nullable TextureFilter filter) {
        bind(TextureUnit.GLOW, plain, Objects.requireNonNullElse(material.emissiveTexture(), white), filter);
    }

    private void bind(int unit, GpuCache<Image, GpuTexture> cache, Material.Map map, @Nullable TextureFilter filter) {
        Map<Material.Sampler, Sampling> known =
                filter == null ? samplings : refiltered.computeIfAbsent(filter, first -> new HashMap<>());
        Sampling sampling = known.get(map.sampler());
        if (sampling == null) {
            sampling = sampling(map.sampler(), filter);
            known.put(map.sampler(), sampling);
        }
        cache.get(map.image()).bind(unit, sampling);
    }

    /** A number that means nothing gets OpenGL's default. */
    private static Sampling sampling(Material.Sampler wanted, @Nullable TextureFilter filter) {
        TextureWrap wrapU = wrap(wanted.wrapU());
        TextureWrap wrapV = wrap(wanted.wrapV());
        if (filter != null) {
            return Sampling.of(filter, wrapU, wrapV);
        }
        int minify = wanted.minify();
        Sampling.Mipmaps mipmaps =
                switch (minify) {
                    case NEAREST, LINEAR -> Sampling.Mipmaps.NONE;
                    case NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST -> Sampling.Mipmaps.NEAREST;
                    default -> Sampling.Mipmaps.BLENDED;
                };
        boolean smoothWhenShrunk =
                minify == LINEAR || minify == LINEAR_MIPMAP_NEAREST || minify == LINEAR_MIPMAP_LINEAR;
        return new Sampling(wanted.magnify() != NEAREST, smoothWhenShrunk, mipmaps, wrapU, wrapV);
    }

    private static TextureWrap wrap(int number) {
        return switch (number) {
            // Neither glTF nor WebGL 2 has a border, though some files ask for one.
            case CLAMP_TO_EDGE, CLAMP_TO_BORDER -> TextureWrap.CLAMP;
            case MIRRORED_REPEAT -> TextureWrap.MIRROR_REPEAT;
            default -> TextureWrap.REPEAT;
        };
    }
}
