package dev.rille.examples.assets;

import static dev.rille.examples.assets.Fields.bell;
import static dev.rille.examples.assets.Fields.length;
import static dev.rille.examples.assets.Fields.ramp;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.List;

/** A disc of moon seen from above, shaded from a height field. The middle is level, to stand on. */
final class Ground implements Png.Picture {
    private record Crater(double x, double y, double radius) {
        double height(double pointX, double pointY) {
            double distance = length(pointX - x, pointY - y) / radius;
            return distance > 2 ? 0 : radius * (0.09 * bell(distance - 1, 0.24) - 0.24 * ramp(1, 0.45, distance));
        }
    }

    private static final double SLOPE_STEP = 0.003;

    private final List<Crater> craters = scatterCraters();

    @Override
    public Color at(double x, double y) {
        double radius = length(x, y);
        if (radius > 1) {
            return Palette.DUSK.withAlpha(0);
        }
        double height = height(x, y);
        double light = (height - height(x - 0.6 * SLOPE_STEP, y + 0.8 * SLOPE_STEP)) / SLOPE_STEP;
        return Palette.LAVENDER
                .tint(Palette.MOONLIGHT, 0.35 * ramp(0.75, 0, radius))
                .tint(Palette.DUSK, 0.2 * ramp(0.35, 0.8, Noise.smooth(2, 3 * x + y, 3 * y - x)))
                .tint(Palette.DUSK, 0.55 * ramp(-0.002, -0.04, height))
                .tint(Palette.MOONLIGHT, 0.75 * ramp(-0.15, 0.8, light))
                .tint(Palette.VIOLET, 0.55 * ramp(0.1, -0.9, light))
                .tint(Palette.TEAL, 0.6 * bell(fromRille(x, y), 0.011))
                .tint(Palette.DUSK, ramp(0.68, 1.02, radius))
                .withAlpha(ramp(0.995, 0.975, radius));
    }

    private double height(double x, double y) {
        double bank = fromRille(x, y);
        double height = 0.004 * bell(bank - 0.065, 0.025) - 0.03 * ramp(0.062, 0.014, bank);
        height += 0.007 * (Noise.smooth(7, 7 * x + 3 * y, 7 * y - 3 * x) - 0.5);
        for (Crater crater : craters) {
            height += crater.height(x, y);
        }
        return height;
    }

    private static double fromRille(double x, double y) {
        // Warping the plane makes the regular bends uneven, as a lava channel's are.
        Vec3 point = new Vec3(x + 0.05 * sin(4 * x + 1), y + 0.33 - 0.1 * x * x, 0).rotated(Vec3.Z, -0.25);
        return Fields.meander(point.x() + 0.38, point.y(), 0.38, 0.13);
    }

    private static List<Crater> scatterCraters() {
        List<Crater> placed = new ArrayList<>(List.of(
                new Crater(-0.5, 0.22, 0.17),
                new Crater(0.36, 0.5, 0.14),
                new Crater(0.42, -0.6, 0.12),
                new Crater(-0.15, 0.66, 0.09),
                new Crater(-0.14, -0.72, 0.075),
                new Crater(0.68, 0.3, 0.07)));
        for (int attempt = 0; attempt < 130; attempt++) {
            double x = 2 * Noise.random(11, attempt, 0) - 1;
            double y = 2 * Noise.random(11, attempt, 1) - 1;
            double size = Noise.random(11, attempt, 2);
            double radius = 0.014 + 0.04 * size * size;
            boolean clear = placed.stream()
                    .allMatch(other -> length(x - other.x(), y - other.y()) > 1.3 * (radius + other.radius()) + 0.03);
            if (clear && length(x, y) > 0.22 && length(x, y) < 0.9 && fromRille(x, y) > 0.09 + radius) {
                placed.add(new Crater(x, y, radius));
            }
        }
        return List.copyOf(placed);
    }
}
