package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.data.FileImage;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.render.internal.device.Texture;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The textures of materials on the GPU, and how they are sampled. */
final class MaterialTextures {
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int NEAREST_MIPMAP_NEAREST = 9984;
    private static final int LINEAR_MIPMAP_NEAREST = 9985;
    private static final int LINEAR_MIPMAP_LINEAR = 9987;
    private static final int CLAMP_TO_BORDER = 33069;
    private static final int CLAMP_TO_EDGE = 33071;
    private static final int MIRRORED_REPEAT = 33648;

    private final TextureStore textures;
    private final Lighting lighting;
    private final GpuCache<Image, GpuTexture> canvases;
    private final GpuCache<Image, GpuTexture> plain;
    private final GpuCache<Image, GpuTexture> premultiplied;
    private final GpuCache<Image, GpuTexture> linear;
    private final GpuCache<Image, GpuTexture> linearPremultiplied;
    private final List<GpuCache<Image, GpuTexture>> caches;
    private final Map<Material.Sampler, Sampling> samplings = new HashMap<>();
    private final Map<TextureFilter, Map<Material.Sampler, Sampling>> refiltered = new EnumMap<>(TextureFilter.class);
    private final Material.Map white =
            new Material.FileMap(new FileImage(new Image(1, 1, new byte[] {-1, -1, -1, -1})), Material.Sampler.DEFAULT);

    MaterialTextures(GraphicsDevice device, Drawables drawables, GpuCache<Image, GpuTexture> canvases) {
        this.canvases = canvases;
        textures = drawables.textures();
        lighting = drawables.lighting();
        plain = newCache(device, Texture.Format.RGBA, false);
        premultiplied = newCache(device, Texture.Format.RGBA, true);
        linear = newCache(device, Texture.Format.SRGB, false);
        linearPremultiplied = newCache(device, Texture.Format.SRGB, true);
        caches = List.of(plain, premultiplied, linear, linearPremultiplied);
        textures.images().onDiscard(this::discard);
    }

    private static GpuCache<Image, GpuTexture> newCache(
            GraphicsDevice device, Texture.Format format, boolean premultiplies) {
        return new GpuCache<>(image -> GpuTexture.ofMaterial(device, image, format, premultiplies), GpuTexture::delete);
    }

    /** Under physical shading, the device turns colours into linear light before it filters them. */
    boolean isPhysical() {
        return DirectionalLightPart.isPhysical(lighting);
    }

    private GpuCache<Image, GpuTexture> colorCache(boolean premultiplies) {
        if (isPhysical()) {
            return premultiplies ? linearPremultiplied : linear;
        }
        return premultiplies ? premultiplied : plain;
    }

    /** Goes through the images that the shading needs of a material, each with the cache that it belongs in. */
    void forEach(Material material, BiConsumer<GpuCache<Image, GpuTexture>, Image> action) {
        BiConsumer<GpuCache<Image, GpuTexture>, Material.@Nullable Map> visit = (cache, map) -> {
            Image image = image(map);
            if (image != null) {
                action.accept(cache, image);
            }
        };
        Material.Maps maps = material.maps();
        visit.accept(colorCache(material.hidesClearTexels()), maps.base());
        visit.accept(colorCache(false), maps.emission());
        if (isPhysical()) {
            visit.accept(plain, maps.metallicRoughness());
            visit.accept(plain, maps.normal());
            visit.accept(plain, maps.occlusion());
        }
    }

    void discard(Material material) {
        Material.Maps maps = material.maps();
        for (Material.Map map : Arrays.asList(
                maps.base(), maps.emission(), maps.metallicRoughness(), maps.normal(), maps.occlusion())) {
            Image image = map instanceof Material.FileMap file ? file.image().ifDecoded() : null;
            if (image != null) {
                discard(image);
            }
        }
    }

    private void discard(Image image) {
        caches.forEach(cache -> cache.discard(image));
    }

    void collect() {
        for (int i = 0; i < caches.size(); i++) {
            caches.get(i).collect();
        }
    }

    /** Returns the image, or null if the material has none. */
    @Nullable
    Image bindBase(Material material, @Nullable TextureFilter filter) {
        return bind(
                TextureUnit.IMAGE,
                colorCache(material.hidesClearTexels()),
                material.maps().base(),
                material,
                filter);
    }

    /** Returns the image, or null if white stands in for it. */
    @Nullable
    Image bindGlow(Material material, @Nullable TextureFilter filter) {
        Image image = bind(TextureUnit.GLOW, colorCache(false), material.maps().emission(), material, filter);
        if (image == null) {
            bind(TextureUnit.GLOW, plain, white, material, filter);
        }
        return image;
    }

    /** Binds a map that holds numbers and not colours, and tells whether there is one. */
    boolean bindData(int unit, Material.@Nullable Map map, Material material, @Nullable TextureFilter filter) {
        return bind(unit, plain, map, material, filter) != null;
    }

    private @Nullable Image image(Material.@Nullable Map map) {
        if (map instanceof Material.TextureMap texture) {
            return textures.find(texture.handle());
        }
        return map instanceof Material.FileMap file ? file.image().get() : null;
    }

    private @Nullable Image bind(
            int unit,
            GpuCache<Image, GpuTexture> cache,
            Material.@Nullable Map map,
            Material material,
            @Nullable TextureFilter modelFilter) {
        Image image = image(map);
        if (image == null) {
            return null;
        }
        TextureFilter filter = material.filter();
        if (map instanceof Material.FileMap file) {
            cache.get(image).bind(unit, knownSampling(file.sampler(), filter != null ? filter : modelFilter));
        } else {
            (image.isCanvas() ? canvases : cache).get(image).bind(unit, filter != null ? filter : image.filter());
        }
        return image;
    }

    private Sampling knownSampling(Material.Sampler sampler, @Nullable TextureFilter filter) {
        Map<Material.Sampler, Sampling> known =
                filter == null ? samplings : refiltered.computeIfAbsent(filter, first -> new HashMap<>());
        Sampling sampling = known.get(sampler);
        if (sampling == null) {
            sampling = sampling(sampler, filter);
            known.put(sampler, sampling);
        }
        return sampling;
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
