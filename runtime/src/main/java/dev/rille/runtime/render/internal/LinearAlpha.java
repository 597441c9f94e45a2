package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.internal.data.Srgb;

/** Multiplies an sRGB channel with an alpha in linear light, by a table that is made on first use. */
final class LinearAlpha {
    private static final byte[] PRODUCTS = products();

    private LinearAlpha() {}

    static byte multiply(int channel, int alpha) {
        return PRODUCTS[channel << 8 | alpha];
    }

    private static byte[] products() {
        byte[] products = new byte[256 * 256];
        for (int channel = 0; channel < 256; channel++) {
            float linear = Srgb.toLinear(channel / 255f);
            for (int alpha = 0; alpha < 256; alpha++) {
                products[channel << 8 | alpha] = (byte) Math.round(255 * Srgb.fromLinear(linear * alpha / 255));
            }
        }
        return products;
    }
}
