package dev.rille.runtime.texture.internal.aseprite;

/** A colour whose saturation and luminosity can be changed, as in the W3C's non-separable blend modes. */
final class Hsl {
    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;

    private final double[] rgb;

    Hsl(int rgba) {
        rgb = new double[] {(rgba >>> 24) / 255.0, (rgba >> 16 & 255) / 255.0, (rgba >> 8 & 255) / 255.0};
    }

    /** As {@code 0xRRGGBB00}. */
    int packed() {
        return (int) (255 * rgb[RED]) << 24 | (int) (255 * rgb[GREEN]) << 16 | (int) (255 * rgb[BLUE]) << 8;
    }

    double luminosity() {
        return 0.3 * rgb[RED] + 0.59 * rgb[GREEN] + 0.11 * rgb[BLUE];
    }

    double saturation() {
        return rgb[highest()] - rgb[lowest()];
    }

    Hsl setLuminosity(double wanted) {
        double shift = wanted - luminosity();
        for (int i = 0; i < 3; i++) {
            rgb[i] += shift;
        }
        double grey = luminosity();
        double low = rgb[lowest()];
        double high = rgb[highest()];
        for (int i = 0; i < 3; i++) {
            if (low < 0) {
                rgb[i] = grey + (rgb[i] - grey) * grey / (grey - low);
            }
            if (high > 1) {
                rgb[i] = grey + (rgb[i] - grey) * (1 - grey) / (high - grey);
            }
        }
        return this;
    }

    Hsl setSaturation(double wanted) {
        double low = rgb[lowest()];
        double range = saturation();
        for (int i = 0; i < 3; i++) {
            rgb[i] = range > 0 ? (rgb[i] - low) * wanted / range : 0;
        }
        return this;
    }

    /** Older editors may rank one of two equal channels twice, and leave the other as it is. Artists saw that result. */
    Hsl setSaturationByRank(double wanted) {
        int low = lowest();
        int middle = middle();
        int high = highest();
        boolean isGrey = rgb[high] <= rgb[low];
        rgb[middle] = isGrey ? 0 : (rgb[middle] - rgb[low]) * wanted / (rgb[high] - rgb[low]);
        rgb[high] = isGrey ? 0 : wanted;
        rgb[low] = 0;
        return this;
    }

    private int lowest() {
        int other = rgb[GREEN] < rgb[BLUE] ? GREEN : BLUE;
        return rgb[RED] < rgb[other] ? RED : other;
    }

    private int highest() {
        return higher(RED, higher(GREEN, BLUE));
    }

    private int middle() {
        if (rgb[GREEN] > rgb[BLUE]) {
            return rgb[RED] > rgb[GREEN] ? GREEN : higher(BLUE, RED);
        }
        if (rgb[RED] > rgb[GREEN]) {
            return rgb[RED] > rgb[BLUE] ? BLUE : RED;
        }
        return GREEN;
    }

    private int higher(int first, int second) {
        return rgb[first] > rgb[second] ? first : second;
    }
}
