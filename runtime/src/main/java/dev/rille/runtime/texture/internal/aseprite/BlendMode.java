package dev.rille.runtime.texture.internal.aseprite;

import java.util.EnumSet;
import java.util.List;

/**
 * How a layer mixes with what lies below it, in the order of the numbers in a file. Each step rounds as Aseprite's does,
 * so the pixels equal the editor's. Colours are {@code 0xRRGGBBAA}, not premultiplied.
 */
enum BlendMode {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    COLOR_DODGE,
    COLOR_BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION,
    HUE,
    SATURATION,
    COLOR,
    LUMINOSITY,
    ADDITION,
    SUBTRACT,
    DIVIDE,

    // No file has the numbers of these two. They are hue and saturation as older editors computed them.
    OLD_HUE,
    OLD_SATURATION;

    static final List<BlendMode> BY_NUMBER = List.copyOf(EnumSet.range(NORMAL, DIVIDE));

    int blend(int below, int above, int opacity) {
        int plain = over(below, above, opacity);
        int belowAlpha = below & 255;
        if (this == NORMAL || belowAlpha == 0) {
            return plain;
        }
        // The mode counts for as much as there is something below to mix with.
        int mixed = over(below, mix(below, above) | (above & 255), opacity);
        int overlap = multiply(belowAlpha, multiply(above & 255, opacity));
        return towards(towards(plain, mixed, belowAlpha), mixed, overlap);
    }

    /** What this mode meant to the editor that wrote a file. */
    BlendMode in(AsepriteFile file) {
        if (file.header.isGrey() && mixesWholeColors()) {
            return NORMAL;
        }
        if (file.isFromOldEditor() && (this == HUE || this == SATURATION)) {
            return this == HUE ? OLD_HUE : OLD_SATURATION;
        }
        return this;
    }

    private boolean mixesWholeColors() {
        return switch (this) {
            case HUE, SATURATION, COLOR, LUMINOSITY, OLD_HUE, OLD_SATURATION -> true;
            default -> false;
        };
    }

    /** The product of two fractions of 255. */
    static int multiply(int a, int b) {
        int product = a * b + 128;
        return ((product >> 8) + product) >> 8;
    }

    private static int over(int below, int above, int opacity) {
        int aboveAlpha = multiply(above & 255, opacity);
        int belowAlpha = below & 255;
        if (belowAlpha == 0 || aboveAlpha == 255) {
            return (above & ~255) | aboveAlpha;
        }
        int alpha = aboveAlpha + belowAlpha - multiply(belowAlpha, aboveAlpha);
        int result = alpha;
        for (int shift = 8; shift < 32; shift += 8) {
            int from = below >> shift & 255;
            result |= (from + ((above >> shift & 255) - from) * aboveAlpha / alpha) << shift;
        }
        return result;
    }

    /** Both colours have the same alpha. */
    private static int towards(int start, int end, int amount) {
        int result = start & 255;
        for (int shift = 8; shift < 32; shift += 8) {
            int from = start >> shift & 255;
            result |= (from + multiply((end >> shift & 255) - from, amount)) << shift;
        }
        return result;
    }

    private int mix(int below, int above) {
        if (mixesWholeColors()) {
            return mixWholeColors(new Hsl(below), new Hsl(above)).packed();
        }
        int result = 0;
        for (int shift = 8; shift < 32; shift += 8) {
            result |= mixChannel(below >> shift & 255, above >> shift & 255) << shift;
        }
        return result;
    }

    private Hsl mixWholeColors(Hsl below, Hsl above) {
        double luminosity = below.luminosity();
        return switch (this) {
            case HUE -> above.setSaturation(below.saturation()).setLuminosity(luminosity);
            case SATURATION -> below.setSaturation(above.saturation()).setLuminosity(luminosity);
            case OLD_HUE -> above.setSaturationByRank(below.saturation()).setLuminosity(luminosity);
            case OLD_SATURATION -> below.setSaturationByRank(above.saturation()).setLuminosity(luminosity);
            case COLOR -> above.setLuminosity(luminosity);
            default -> below.setLuminosity(above.luminosity());
        };
    }

    private int mixChannel(int below, int above) {
        return switch (this) {
            case MULTIPLY -> multiply(below, above);
            case SCREEN -> screen(below, above);
            case OVERLAY -> hardLight(above, below);
            case DARKEN -> Math.min(below, above);
            case LIGHTEN -> Math.max(below, above);
            case COLOR_DODGE -> divide(below, 255 - above);
            case COLOR_BURN -> 255 - divide(255 - below, above);
            case HARD_LIGHT -> hardLight(below, above);
            case SOFT_LIGHT -> softLight(below / 255.0, above / 255.0);
            case DIFFERENCE -> Math.abs(below - above);
            case EXCLUSION -> below + above - 2 * multiply(below, above);
            case ADDITION -> Math.min(255, below + above);
            case SUBTRACT -> Math.max(0, below - above);
            case DIVIDE -> divide(below, above);
            default -> above;
        };
    }

    private static int screen(int a, int b) {
        return a + b - multiply(a, b);
    }

    private static int divide(int a, int b) {
        if (a == 0) {
            return 0;
        }
        return a >= b ? 255 : (255 * a + b / 2) / b;
    }

    private static int hardLight(int lit, int light) {
        return light < 128 ? multiply(lit, 2 * light) : screen(lit, 2 * light - 255);
    }

    private static int softLight(double lit, double light) {
        double brightest = lit <= 0.25 ? ((16 * lit - 12) * lit + 4) * lit : Math.sqrt(lit);
        double result =
                light <= 0.5 ? lit - (1 - 2 * light) * lit * (1 - lit) : lit + (2 * light - 1) * (brightest - lit);
        return (int) (result * 255 + 0.5);
    }
}
