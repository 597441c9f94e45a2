package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The textures of models' files on the GPU, and their samplers. */
final class MaterialTextures {
    private final GpuCache<Image, GpuTexture> plain = new GpuCache<>(GpuTexture::ofMaterial, GpuTexture::delete);
    private final GpuCache<Image, GpuTexture> premultiplied =
            new GpuCache<>(GpuTexture::ofSeeThroughMaterial, GpuTexture::delete);
    private final Map<Material.Sampler, Integer> samplers = new HashMap<>();
    private final Map<TextureFilter, Map<Material.Sampler, Integer>> refiltered = new EnumMap<>(TextureFilter.class);
    private final Material.Map white =
            new Material.Map(new Image(1, 1, new byte[] {-1, -1, -1, -1}), Material.Sampler.DEFAULT);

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
            bind(0, baseCache(material), material.texture(), filter);
        }
    }

    void bindGlow(Material material, @Nullable TextureFilter filter) {
        bind(TextureUnit.GLOW, plain, Objects.requireNonNullElse(material.emissiveTexture(), white), filter);
    }

    private void bind(int unit, GpuCache<Image, GpuTexture> cache, Material.Map map, @Nullable TextureFilter filter) {
        glActiveTexture(GL_TEXTURE0 + unit);
        cache.get(map.image()).bind();
        glActiveTexture(GL_TEXTURE0);
        Map<Material.Sampler, Integer> made =
                filter == null ? samplers : refiltered.computeIfAbsent(filter, first -> new HashMap<>());
        Integer sampler = made.get(map.sampler());
        if (sampler == null) {
            sampler = makeSampler(map.sampler(), filter);
            made.put(map.sampler(), sampler);
        }
        glBindSampler(unit, sampler);
    }

    private static int makeSampler(Material.Sampler wanted, @Nullable TextureFilter filter) {
        int sampler = glGenSamplers();
        glSamplerParameteri(
                sampler, GL_TEXTURE_MAG_FILTER, filter == null ? wanted.magnify() : GpuTexture.magnifying(filter));
        glSamplerParameteri(
                sampler, GL_TEXTURE_MIN_FILTER, filter == null ? wanted.minify() : GpuTexture.minifying(filter));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wanted.wrapU());
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wanted.wrapV());
        return sampler;
    }
}
