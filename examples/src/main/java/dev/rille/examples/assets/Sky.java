package dev.rille.examples.assets;

import static dev.rille.examples.assets.Fields.bell;
import static dev.rille.examples.assets.Fields.length;
import static dev.rille.examples.assets.Fields.ramp;

import java.util.List;

/** A night sky that warms towards the horizon, with a faint nebula and scattered stars. */
final class Sky implements Png.Picture {
    private static final List<Color> STAR_COLORS = List.of(Palette.WHITE, Palette.CREAM, Palette.MINT, Palette.WHITE);

    @Override
    public Color at(double x, double y) {
        double clouds = 0.65 * Noise.smooth(4, 2 * x + y, 2 * y - x) + 0.35 * Noise.smooth(5, 5 * x - y, 5 * y + x);
        double nebula = bell(y - 0.35 - 0.28 * x, 0.42) * clouds;
        Color sky = Palette.NIGHT
                .tint(Palette.INDIGO, ramp(0.9, -0.7, y))
                .tint(Palette.VIOLET, 0.55 * ramp(0.1, -1.3, y) + 0.28 * nebula)
                .tint(Palette.TEAL, 0.07 * nebula * ramp(0.4, -1.6, x));
        return withSparkles(withStars(sky, x, y), x, y);
    }

    private static Color withStars(Color sky, double x, double y) {
        Spot star = Spot.inCell(20, 0.11, x, y);
        double radius = 0.003 + 0.0025 * star.rank();
        double brightness = ramp(0.3, 1.1, star.rank()) * ramp(-1.4, 0.2, y);
        return sky.tint(star.color(), brightness * bell(length(star.x(), star.y()), radius));
    }

    private static Color withSparkles(Color sky, double x, double y) {
        Spot star = Spot.inCell(30, 0.45, x, y);
        double reach = 0.022 * star.rank() + 0.004;
        double rays = Math.max(
                bell(star.x(), reach) * bell(star.y(), 0.0035), bell(star.y(), reach) * bell(star.x(), 0.0035));
        double brightness = ramp(0.45, 0.8, star.rank()) * ramp(-0.9, 0, y);
        return sky.tint(star.color(), brightness * 0.22 * bell(length(star.x(), star.y()), reach))
                .tint(star.color(), brightness * rays);
    }

    /** The one star in a grid cell, with the offset of a point from it. */
    private record Spot(double x, double y, double rank, Color color) {
        static Spot inCell(int seed, double cellSize, double x, double y) {
            int column = (int) Math.floor(x / cellSize);
            int row = (int) Math.floor(y / cellSize);
            // The margin keeps a star's glow from being cut off by its cell.
            double starX = (column + 0.12 + 0.76 * Noise.random(seed, column, row)) * cellSize;
            double starY = (row + 0.12 + 0.76 * Noise.random(seed + 1000, column, row)) * cellSize;
            Color color = STAR_COLORS.get((int) (STAR_COLORS.size() * Noise.random(seed + 2000, column, row)));
            return new Spot(x - starX, y - starY, Noise.random(seed + 3000, column, row), color);
        }
    }
}
