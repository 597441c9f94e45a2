package dev.rille.runtime.particle;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.error.ArgumentException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some settings of a particle effect. An effect copies them, so one object can serve many.
 *
 * <pre>{@code
 * new ParticleOptions().set(RATE, 200).set(SPEED, 40, 90).set(COLOR, Palette.GOLD.color()).blend(BlendMode.ADDITIVE)
 * }</pre>
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave the process.
public final class ParticleOptions {
    private final Map<ParticleOption, double[]> values = new EnumMap<>(ParticleOption.class);
    private @Nullable String texturePath;

    /** Starts with no option set. */
    public ParticleOptions() {}

    /**
     * Sets an option to numbers, colours or a texture.
     *
     * @throws ArgumentException if there are too few or too many, or one is out of the option's limits
     */
    public ParticleOptions set(ParticleOption option, double... numbers) {
        option.check(numbers);
        return put(option, numbers.clone());
    }

    /** Switches an option on or off. */
    public ParticleOptions set(ParticleOption option, boolean on) {
        return set(option, on ? 1 : 0);
    }

    /** Sets an option to its default, also in an effect that had another value for it. */
    public ParticleOptions reset(ParticleOption option) {
        return put(option, new double[0]);
    }

    private ParticleOptions put(ParticleOption option, double[] numbers) {
        values.put(option, numbers);
        texturePath = option == ParticleOption.TEXTURE ? null : texturePath;
        return this;
    }

    public ParticleOptions shape(EmitterShape shape) {
        return set(ParticleOption.SHAPE, shape.ordinal());
    }

    public ParticleOptions blend(BlendMode mode) {
        return set(ParticleOption.BLEND, mode.ordinal());
    }

    /** Sets the texture to an image file. */
    public ParticleOptions texture(String path) {
        reset(ParticleOption.TEXTURE);
        texturePath = path;
        return this;
    }

    /** The options that were set or reset. */
    public Set<ParticleOption> given() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns a copy of an option's numbers. It is empty for an option that has its default. */
    public double[] get(ParticleOption option) {
        double[] numbers = values.get(option);
        return numbers == null ? new double[0] : numbers.clone();
    }

    public Optional<String> texturePath() {
        return Optional.ofNullable(texturePath);
    }
}
