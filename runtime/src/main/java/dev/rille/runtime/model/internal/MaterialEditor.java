package dev.rille.runtime.model.internal;

import static dev.rille.runtime.model.MaterialProperty.ALPHA_CUTOFF;
import static dev.rille.runtime.model.MaterialProperty.COLOR;
import static dev.rille.runtime.model.MaterialProperty.EMISSION;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.EMISSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.METALLIC;
import static dev.rille.runtime.model.MaterialProperty.METALLIC_ROUGHNESS_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_SCALE;
import static dev.rille.runtime.model.MaterialProperty.NORMAL_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_STRENGTH;
import static dev.rille.runtime.model.MaterialProperty.OCCLUSION_TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.ROUGHNESS;
import static dev.rille.runtime.model.MaterialProperty.TEXTURE;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.Materials;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the changes to a model's materials, and keeps them with the model. */
public final class MaterialEditor implements Materials {
    private static final float MAX_FACTOR = 1e6f;
    private static final List<MaterialProperty<Long>> COLORS = List.of(COLOR, EMISSION);
    private static final List<MaterialProperty<Long>> TEXTURES =
            List.of(TEXTURE, EMISSION_TEXTURE, METALLIC_ROUGHNESS_TEXTURE, NORMAL_TEXTURE, OCCLUSION_TEXTURE);
    private static final List<Range> RANGES = List.of(
            new Range(METALLIC, 0, 1),
            new Range(ROUGHNESS, 0, 1),
            new Range(OCCLUSION_STRENGTH, 0, 1),
            new Range(ALPHA_CUTOFF, 0, MAX_FACTOR),
            new Range(EMISSION_STRENGTH, 0, MAX_FACTOR),
            new Range(NORMAL_SCALE, -MAX_FACTOR, MAX_FACTOR));

    private final ModelStore models;
    private final HandleRegistry handles;
    private final Colors colors;

    private record Range(MaterialProperty<Float> property, float min, float max) {}

    public MaterialEditor(ModelStore models, HandleRegistry handles, Colors colors) {
        this.models = models;
        this.handles = handles;
        this.colors = colors;
    }

    @Override
    public List<String> names(long model) {
        return models.get(model).data().parts().stream()
                .map(part -> part.primitive().material().name())
                .distinct()
                .toList();
    }

    @Override
    public MaterialSettings get(long model, @Nullable String name) {
        Material material = find(model, name);
        MaterialSettings changes = models.get(model).materials.of(name == null ? material.name() : name);
        MaterialSettings settings = MaterialConversion.settingsOf(material)
                .with(changes)
                .with(MaterialProperty.ALPHA_MODE, MaterialConversion.alphaMode(material, changes));
        for (MaterialProperty<Long> property : TEXTURES) {
            Long texture = settings.get(property);
            if (texture != null && !handles.isValid(texture)) {
                settings = settings.with(property, 0L);
            }
        }
        return settings;
    }

    @Override
    public void set(long handle, MaterialSettings settings, @Nullable String name) {
        Model model = models.get(handle);
        if (name == null) {
            model.materials = model.materials.withAll(checked(settings));
        } else {
            find(handle, name);
            model.materials =
                    model.materials.with(name, model.materials.of(name).with(checked(settings)));
        }
    }

    @Override
    public void reset(long handle, @Nullable String name) {
        Model model = models.get(handle);
        find(handle, name);
        model.materials = name == null ? MaterialChanges.NONE : model.materials.with(name, MaterialSettings.NONE);
    }

    /** A stand-in takes any name, since the names of its file are not known. */
    private Material find(long handle, @Nullable String name) {
        Model model = models.get(handle);
        for (Part part : model.data().parts()) {
            if (name == null || name.equals(part.primitive().material().name())) {
                return part.primitive().material();
            }
        }
        if (name == null || model.isStandIn()) {
            return Material.PLAIN;
        }
        List<String> names = names(handle);
        throw new ArgumentException(
                "name",
                "the model has no material '" + name + "'; it has "
                        + (names.isEmpty() ? "none" : "'" + String.join("', '", names) + "'"));
    }

    private MaterialSettings checked(MaterialSettings given) {
        MaterialSettings settings = given;
        for (MaterialProperty<Long> property : TEXTURES) {
            Long texture = given.get(property);
            if (texture != null && texture != 0 && !handles.isValid(texture, HandleKind.TEXTURE)) {
                throw new ArgumentException(property.toString(), handles.whyInvalid(texture, HandleKind.TEXTURE));
            }
        }
        for (MaterialProperty<Long> property : COLORS) {
            Long color = given.get(property);
            if (color != null) {
                settings = settings.with(property, HandleBits.colorValue(colors.packed(color)));
            }
        }
        for (Range range : RANGES) {
            Float number = given.get(range.property);
            if (number != null) {
                settings = settings.with(
                        range.property, Check.level(range.property.toString(), number, range.min, range.max));
            }
        }
        return settings;
    }
}
