package dev.rille.runtime.color;

import dev.rille.runtime.handle.internal.HandleBits;

/** Colours, with channels from 0 to 255. Wherever a colour is taken, 0 means white. */
public interface Colors {
    /** Returns a colour that is only a value: it is valid in every host and needs no destroy. Channels are clamped. */
    static long rgba(int red, int green, int blue, int alpha) {
        return HandleBits.colorValue(clamp(red) << 24 | clamp(green) << 16 | clamp(blue) << 8 | clamp(alpha));
    }

    private static int clamp(int channel) {
        return Math.max(0, Math.min(255, channel));
    }

    /** Creates a colour handle. Channels are clamped. */
    long create(int red, int green, int blue, int alpha);

    /** Ends a colour made by {@link #create}. Values and the {@link Palette} are left as they are. */
    void destroy(long color);

    /** Returns a colour's channels as {@code 0xRRGGBBAA}. */
    int packed(long color);
}
