package dev.rille.runtime.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for some of a material's properties. It is immutable. */
public final class MaterialSettings {
    /** Has no values. */
    public static final MaterialSettings NONE = new MaterialSettings(Map.of());

    private final Map<MaterialProperty<?>, Object> values;

    private MaterialSettings(Map<MaterialProperty<?>, Object> values) {
        this.values = values;
    }

    /** Returns these settings with a value for one more property, or with another value for it. */
    public <T> MaterialSettings with(MaterialProperty<T> property, T value) {
        return value.equals(values.get(property)) ? this : with(new MaterialSettings(Map.of(property, value)));
    }

    /** Returns these settings with all the values of others, which take precedence. */
    public MaterialSettings with(MaterialSettings others) {
        if (values.isEmpty()) {
            return others;
        }
        Map<MaterialProperty<?>, Object> both = new HashMap<>(values);
        both.putAll(others.values);
        return new MaterialSettings(both);
    }

    /** Returns a property's value, or null if it has none here. */
    public <T> @Nullable T get(MaterialProperty<T> property) {
        return property.type.cast(values.get(property));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaterialSettings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
