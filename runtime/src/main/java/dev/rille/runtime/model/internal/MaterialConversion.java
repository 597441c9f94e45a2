package dev.rille.runtime.model.internal;

import static dev.rille.runtime.model.MaterialProperty.ALPHA_CUTOFF;
import static dev.rille.runtime.model.MaterialProperty.ALPHA_MODE;
import static dev.rille.runtime.model.MaterialProperty.COLOR;
import static dev.rille.runtime.model.MaterialProperty.DOUBLE_SIDED;
import static dev.rille.runtime.model.MaterialProperty.EMISSION;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.FILTER;
import static dev.rille.runtime.model.MaterialProperty.METALLIC;
import static dev.rille.runtime.model.MaterialProperty.METALLIC_ROUGHNESS_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_SCALE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.ROUGHNESS;
import static dev.rille.runtime.model.MaterialProperty.TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.UNLIT;
import static java.util.Objects.requireNonNullElse;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Srgb;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/** Goes between the materials that are drawn and the settings that games see. Colours in these settings are values. */
final class MaterialConversion {
    private MaterialConversion() {}

    /** A file's textures have no handles, so they are left out. */
    static MaterialSettings settingsOf(Material material) {
        Material.Finish finish = material.finish();
        return MaterialSettings.NONE
                .with(COLOR, colorValue(material.color()))
                .with(METALLIC, finish.metallic())
                .with(ROUGHNESS, finish.roughness())
                .with(NORMAL_SCALE, finish.normalScale())
                .with(OCCLUSION_STRENGTH, finish.occlusionStrength())
                .with(
                        EMISSION,
                        colorValue(
                                new Vector4f(Srgb.fromLinear(material.emission().color()), 1)))
                .with(EMISSION_STRENGTH, material.emission().strength())
                .with(ALPHA_MODE, material.alphaMode())
                .with(ALPHA_CUTOFF, material.cutoff())
                .with(DOUBLE_SIDED, material.doubleSided())
                .with(UNLIT, material.unlit());
    }

    static Material changed(Material old, MaterialSettings settings) {
        Long color = settings.get(COLOR);
        Material.Finish finish = old.finish();
        Material.Maps maps = old.maps();
        return new Material(
                old.name(),
                color == null ? old.color() : channels(color),
                emission(old.emission(), settings),
                new Material.Finish(
                        requireNonNullElse(settings.get(METALLIC), finish.metallic()),
                        requireNonNullElse(settings.get(ROUGHNESS), finish.roughness()),
                        requireNonNullElse(settings.get(NORMAL_SCALE), finish.normalScale()),
                        requireNonNullElse(settings.get(OCCLUSION_STRENGTH), finish.occlusionStrength())),
                new Material.Maps(
                        map(settings, TEXTURE, maps.base()),
                        map(settings, EMISSION_TEXTURE, maps.emission()),
                        map(settings, METALLIC_ROUGHNESS_TEXTURE, maps.metallicRoughness()),
                        map(settings, NORMAL_TEXTURE, maps.normal()),
                        map(settings, OCCLUSION_TEXTURE, maps.occlusion())),
                settings.get(FILTER),
                alphaMode(old, settings),
                requireNonNullElse(settings.get(ALPHA_CUTOFF), old.cutoff()),
                requireNonNullElse(settings.get(DOUBLE_SIDED), old.doubleSided()),
                requireNonNullElse(settings.get(UNLIT), old.unlit()));
    }

    /** Until the game sets a mode, a translucent colour makes an opaque material blend. */
    static AlphaMode alphaMode(Material old, MaterialSettings settings) {
        Long color = settings.get(COLOR);
        boolean blends = old.alphaMode() == AlphaMode.OPAQUE && color != null && (color & 0xFF) < 255;
        return requireNonNullElse(settings.get(ALPHA_MODE), blends ? AlphaMode.BLEND : old.alphaMode());
    }

    private static Material.Emission emission(Material.Emission old, MaterialSettings settings) {
        Long color = settings.get(EMISSION);
        return Material.Emission.of(
                color == null ? old.color() : Srgb.toLinear(channels(color).xyz(new Vector3f())),
                requireNonNullElse(settings.get(EMISSION_STRENGTH), old.strength()));
    }

    private static Material.@Nullable Map map(
            MaterialSettings settings, MaterialProperty<Long> property, Material.@Nullable Map old) {
        Long texture = settings.get(property);
        return texture == null
                ? old
                : texture == 0 ? null : new Material.TextureMap(texture, settings.get(ALPHA_MODE) == null);
    }

    private static long colorValue(Vector4fc color) {
        Vector4f bytes = color.mul(255, new Vector4f()).round();
        return Colors.rgba((int) bytes.x, (int) bytes.y, (int) bytes.z, (int) bytes.w);
    }

    private static Vector4f channels(long colorValue) {
        int rgba = (int) colorValue;
        return new Vector4f(rgba >>> 24, rgba >> 16 & 0xFF, rgba >> 8 & 0xFF, rgba & 0xFF).div(255);
    }
}
