package dev.rille.runtime.color;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.internal.HandleBits;

/** Colours, with channels from 0 to 255. Wherever a colour is taken, 0 means white. */
public interface Colors {
    /** Returns a colour that is only a value: it is valid in every host and needs no destroy. Channels are clamped. */
    static long rgba(int red, int green, int blue, int alpha) {
        return HandleBits.colorValue(clamp(red) << 24 | clamp(green) << 16 | clamp(blue) << 8 | clamp(alpha));
    }

    /** Returns a colour value from a hue in degrees, and a saturation and a value that are clamped to 0 to 1. */
    static long hsv(double hue, double saturation, double value, int alpha) {
        int[] channels = new int[3];
        for (int i = 0; i < 3; i++) {
            double sector = ((5 - 2 * i + hue / 60) % 6 + 6) % 6;
            channels[i] = (int) Math.round(255
                    * level(value)
                    * (1 - level(saturation) * Math.max(0, Math.min(1, Math.min(sector, 4 - sector)))));
        }
        return rgba(channels[0], channels[1], channels[2], alpha);
    }

    /** Returns a colour value from text such as {@code #f80}, {@code ff8800} or {@code #ff880080}. */
    static long hex(String text) {
        String digits = text.startsWith("#") ? text.substring(1) : text;
        if (!digits.matches("\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8}")) {
            throw new ArgumentException("text", "3, 4, 6 or 8 hexadecimal digits expected, got '" + text + "'");
        }
        String full = (digits.length() <= 4 ? digits.replaceAll("\\w", "$0$0") : digits) + "ff";
        return HandleBits.colorValue(Integer.parseUnsignedInt(full.substring(0, 8), 16));
    }

    /** Returns the colour value that is a share, from 0 to 1, of the way from one colour to another. */
    default long blend(long from, long to, double share) {
        double toward = level(share);
        int blended = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            blended |= (int) Math.round(
                            ((packed(from) >>> shift) & 255) * (1 - toward) + ((packed(to) >>> shift) & 255) * toward)
                    << shift;
        }
        return HandleBits.colorValue(blended);
    }

    private static double level(double level) {
        return Math.max(0, Math.min(1, level));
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
