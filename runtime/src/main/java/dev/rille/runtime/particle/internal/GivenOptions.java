package dev.rille.runtime.particle.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.particle.ParticleOption;
import dev.rille.runtime.particle.ParticleOptions;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToIntFunction;

/** All that an effect has been told so far. Colours are held as {@code 0xRRGGBBAA}, since their handles may end. */
final class GivenOptions {
    static final int WHITE = 0xFFFFFFFF;
    private static final Set<ParticleOption> ONLY_2D = Set.of(ParticleOption.DIRECTION, ParticleOption.GRAVITY);
    private static final Set<ParticleOption> ONLY_3D =
            Set.of(ParticleOption.Z, ParticleOption.LENGTH, ParticleOption.DIRECTION3D, ParticleOption.GRAVITY3D);

    final boolean is3d;

    private final Map<ParticleOption, double[]> values = new EnumMap<>(ParticleOption.class);

    GivenOptions(boolean is3d) {
        this.is3d = is3d;
    }

    GivenOptions with(ParticleOptions changes, LongToIntFunction colors) {
        GivenOptions changed = new GivenOptions(is3d);
        changed.values.putAll(values);
        for (ParticleOption option : changes.given()) {
            double[] numbers = changes.get(option);
            if ((is3d ? ONLY_2D : ONLY_3D).contains(option)) {
                throw new ArgumentException(
                        option.label(), option + " is not for a " + (is3d ? "3D" : "2D") + " effect");
            }
            if (option == ParticleOption.COLOR || option == ParticleOption.COLOR_OVER_LIFE) {
                Arrays.setAll(numbers, i -> packed(option, numbers[i], colors));
            }
            changed.values.compute(option, (same, old) -> numbers.length == 0 ? null : numbers);
        }
        return changed;
    }

    private static int packed(ParticleOption option, double color, LongToIntFunction colors) {
        if (color != Math.rint(color)) {
            throw new ArgumentException(option.label(), "color expected, got " + color);
        }
        try {
            return colors.applyAsInt((long) color);
        } catch (ArgumentException e) {
            throw new ArgumentException(option.label(), e.reason());
        }
    }

    boolean has(ParticleOption option) {
        return values.containsKey(option);
    }

    /** The caller must not change the array. */
    double[] list(ParticleOption option, double... byDefault) {
        return values.getOrDefault(option, byDefault);
    }

    double number(ParticleOption option, double byDefault) {
        double[] numbers = values.get(option);
        return numbers == null ? byDefault : numbers[0];
    }

    <E> E choice(ParticleOption option, E[] all) {
        return all[(int) number(option, 0)];
    }

    boolean isOn(ParticleOption option) {
        return number(option, 0) != 0;
    }

    Range range(ParticleOption option, double byDefault) {
        double[] ends = list(option, byDefault);
        return Range.between(ends[0], ends[ends.length - 1]);
    }
}
