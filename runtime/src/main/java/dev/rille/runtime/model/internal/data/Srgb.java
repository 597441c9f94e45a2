package dev.rille.runtime.model.internal.data;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Converts a channel between linear light and what a screen shows. */
public final class Srgb {
    private Srgb() {}

    public static float fromLinear(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    public static Vector3f fromLinear(Vector3fc linear) {
        return new Vector3f(fromLinear(linear.x()), fromLinear(linear.y()), fromLinear(linear.z()));
    }

    public static Vector3f toLinear(Vector3fc shown) {
        return new Vector3f(toLinear(shown.x()), toLinear(shown.y()), toLinear(shown.z()));
    }

    public static float toLinear(float shown) {
        return shown <= 0.04045f ? shown / 12.92f : (float) Math.pow((shown + 0.055) / 1.055, 2.4);
    }
}
