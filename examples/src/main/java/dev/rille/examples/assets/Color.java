package dev.rille.examples.assets;

import java.util.List;

/** An sRGB colour with straight alpha, each channel from 0 to 1. */
record Color(double red, double green, double blue, double alpha) {
    static Color rgb(int red, int green, int blue) {
        return new Color(red / 255.0, green / 255.0, blue / 255.0, 1);
    }

    Color withAlpha(double opacity) {
        return new Color(red, green, blue, opacity);
    }

    /** Moves towards another colour, leaving alpha alone. */
    Color tint(Color other, double amount) {
        return new Color(
                Fields.mix(red, other.red, amount),
                Fields.mix(green, other.green, amount),
                Fields.mix(blue, other.blue, amount),
                alpha);
    }

    /** Composites another colour over this one. */
    Color paint(Color top, double coverage) {
        double opacity = top.alpha * coverage;
        double combined = opacity + alpha * (1 - opacity);
        return combined == 0 ? this : tint(top, opacity / combined).withAlpha(combined);
    }

    int argb() {
        return (toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
    }

    List<Double> linear() {
        return List.of(toLinear(red), toLinear(green), toLinear(blue), alpha);
    }

    private static int toByte(double channel) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, channel)));
    }

    private static double toLinear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : StrictMath.pow((channel + 0.055) / 1.055, 2.4);
    }
}
