package dev.rille.runtime.model.internal.format;

/** Converts a channel between linear light and what a screen shows. */
final class Srgb {
    private Srgb() {}

    static float fromLinear(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    static float toLinear(float shown) {
        return shown <= 0.04045f ? shown / 12.92f : (float) Math.pow((shown + 0.055) / 1.055, 2.4);
    }
}
