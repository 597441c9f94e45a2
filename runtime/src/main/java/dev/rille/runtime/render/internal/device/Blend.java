package dev.rille.runtime.render.internal.device;

/**
 * How a new colour, the source, is mixed with the target's. Each is multiplied by its factor, and the two are added.
 *
 * @param subtracts whether the source's red, green and blue are taken away instead
 */
public record Blend(Factor source, Factor target, Factor sourceAlpha, Factor targetAlpha, boolean subtracts) {
    public enum Factor {
        ZERO,
        ONE,
        ONE_MINUS_SOURCE_ALPHA,
        ONE_MINUS_SOURCE_COLOR,
        TARGET_COLOR
    }
}
