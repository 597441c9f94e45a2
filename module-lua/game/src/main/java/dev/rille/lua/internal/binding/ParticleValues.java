package dev.rille.lua.internal.binding;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.particle.EmitterShape;
import dev.rille.runtime.particle.ParticleOption;
import dev.rille.runtime.particle.ParticleOptions;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a table of particle options held at one moment, in a form that can be compared with another moment's. */
final class ParticleValues {
    /** Each is an array of numbers, a boolean, a texture's path, a shape or a blend mode. */
    private final Map<ParticleOption, Object> values = new EnumMap<>(ParticleOption.class);

    ParticleValues put(ParticleOption option, Object value) {
        values.put(option, value);
        return this;
    }

    Set<ParticleOption> given() {
        return values.keySet();
    }

    Set<ParticleOption> differingFrom(ParticleValues other) {
        Set<ParticleOption> differing = EnumSet.allOf(ParticleOption.class);
        differing.removeIf(option -> Objects.deepEquals(values.get(option), other.values.get(option)));
        return differing;
    }

    /** Returns a copy that has another's values, or its lack of them, for some options. */
    ParticleValues taking(Set<ParticleOption> options, ParticleValues other) {
        ParticleValues copy = new ParticleValues();
        copy.values.putAll(values);
        options.forEach(option -> copy.values.compute(option, (same, own) -> other.values.get(option)));
        return copy;
    }

    ParticleOptions toOptions() {
        return toOptions(values.keySet());
    }

    /** Those of the chosen options that have no value here go back to their defaults. */
    ParticleOptions toOptions(Set<ParticleOption> chosen) {
        ParticleOptions options = new ParticleOptions();
        for (ParticleOption option : chosen) {
            Object value = values.get(option);
            if (value instanceof double[] numbers) {
                options.set(option, numbers);
            } else if (value instanceof Boolean on) {
                options.set(option, on);
            } else if (value instanceof String path) {
                options.texture(path);
            } else if (value instanceof EmitterShape shape) {
                options.shape(shape);
            } else if (value instanceof BlendMode mode) {
                options.blend(mode);
            } else {
                options.reset(option);
            }
        }
        return options;
    }
}
