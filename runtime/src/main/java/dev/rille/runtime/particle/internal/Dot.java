package dev.rille.runtime.particle.internal;

import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;

/** The image of a particle that has no texture: white, solid in the middle, and fading to its edge. */
public final class Dot {
    /** The width at which it is drawn by default. */
    public static final float SIZE = 16;

    private static final int TEXELS = 64;

    /** The share of the radius over which it fades. */
    private static final double FADE = 0.8;

    private Dot() {}

    public static Image create() {
        byte[] pixels = new byte[4 * TEXELS * TEXELS];
        Arrays.fill(pixels, (byte) 255);
        double radius = TEXELS / 2.0;
        for (int y = 0; y < TEXELS; y++) {
            for (int x = 0; x < TEXELS; x++) {
                double inside = 1 - Math.hypot(x + 0.5 - radius, y + 0.5 - radius) / radius;
                double t = Math.max(0, Math.min(1, inside / FADE));
                pixels[4 * (y * TEXELS + x) + 3] = (byte) Math.round(255 * t * t * (3 - 2 * t));
            }
        }
        Image dot = new Image(TEXELS, TEXELS, pixels);
        dot.setFilter(TextureFilter.BILINEAR);
        return dot;
    }
}
