package dev.rille.runtime.error.internal;

import dev.rille.runtime.error.ArgumentException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Checks that name the argument. NaN fails all of them. */
public final class Check {
    private Check() {}

    public static float range(String name, double value, double min, double max) {
        if (value >= min && value <= max) {
            return (float) value;
        }
        throw new ArgumentException(name, "must be from " + plain(min) + " to " + plain(max) + ", got " + plain(value));
    }

    /** Clamps a level, such as a volume. Games compute those, and a fade that overshoots is no fault. */
    public static float level(String name, double value, double min, double max) {
        return range(name, Math.max(min, Math.min(value, max)), min, max);
    }

    private static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(7)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
    }
}
