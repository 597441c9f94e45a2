package dev.rille.examples.assets;

import static dev.rille.examples.assets.Fields.inside;
import static dev.rille.examples.assets.Fields.length;
import static dev.rille.examples.assets.Fields.ramp;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.sin;

/** Small pictures on transparency, all lit from the upper left. */
final class Sprites {
    private static final double PLANET_RADIUS = 0.56;

    private Sprites() {}

    static Color shadow(double x, double y) {
        return new Color(0, 0, 0, ramp(0.97, 0.1, length(x, y)));
    }

    static Color planet(double x, double y) {
        Vec3 tilted = new Vec3(x, y, 0).rotated(Vec3.Z, -0.35);
        double fromSurface = length(x, y) - PLANET_RADIUS;
        Color halo = Palette.CORAL.withAlpha(0.16 * ramp(0.16, -0.05, fromSurface));
        Color rings = rings(tilted);
        boolean ringsInFront = tilted.y() < 0;
        return halo.paint(rings, ringsInFront ? 0 : 1)
                .paint(globe(tilted), inside(fromSurface))
                .paint(rings, ringsInFront ? 1 : 0);
    }

    private static Color globe(Vec3 point) {
        double x = point.x();
        double y = point.y();
        double latitude = y - 0.32 * x * x + 0.012 * sin(13 * x + 9 * y);
        double ringShadow = y < 0 ? ramp(0.19, 0.15, abs(length(x, (y + 0.045) / 0.3) - 0.82)) : 0;
        return Palette.CORAL
                .tint(Palette.GOLD, 0.75 * inside(abs(latitude - 0.2) - 0.065))
                .tint(Palette.CREAM, 0.7 * inside(abs(latitude - 0.35) - 0.022))
                .tint(Palette.CREAM, 0.45 * inside(abs(latitude - 0.03) - 0.025))
                .tint(Palette.GOLD, 0.6 * inside(abs(latitude + 0.42) - 0.04))
                .tint(Palette.CREAM, 0.35 * ramp(0.5, 0, length(x + 0.16, y - 0.34)))
                .tint(Palette.VIOLET, 0.7 * ramp(0.45, 0.98, length(x + 0.16, y - 0.26)))
                .tint(Palette.VIOLET, 0.3 * ringShadow);
    }

    private static Color rings(Vec3 point) {
        double radius = length(point.x(), point.y() / 0.3);
        return Palette.CREAM
                .tint(Palette.TEAL, inside(0.865 - radius))
                .tint(Palette.GOLD, 0.6 * ramp(0.8, 0.68, radius))
                .tint(Palette.VIOLET, 0.35 * ramp(0, 1.1, point.x()))
                .withAlpha(0.95 * (inside(abs(radius - 0.77) - 0.08) + inside(abs(radius - 0.93) - 0.045)));
    }

    static Color star(double x, double y) {
        double distance = plumpStar(x, y);
        Color amber = Palette.GOLD.tint(Palette.CORAL, 0.5);
        Vec3 glint = new Vec3(x + 0.13, y - 0.36, 0).rotated(Vec3.Z, -1.0);
        return Palette.GOLD
                .tint(Palette.CREAM, 0.6 * ramp(0.75, 0, length(x + 0.15, y - 0.2)))
                .tint(amber, ramp(-0.07, 0.06, plumpStar(x + 0.06, y - 0.1)))
                .tint(amber, 0.6 * ramp(-0.07, 0, distance))
                .tint(Palette.WHITE, 0.9 * inside(length(glint.x() / 2.4, glint.y()) - 0.055))
                .withAlpha(inside(distance));
    }

    private static double plumpStar(double x, double y) {
        return Fields.star(x, y + 0.07, 0.77, 0.4) - 0.2;
    }

    static Color logo(double x, double y) {
        double radius = length(x, y);
        Color moon = Palette.MOONLIGHT
                .tint(Palette.WHITE, 0.7 * ramp(0.9, 0, length(x + 0.35, y - 0.4)))
                .tint(Palette.LAVENDER, 0.6 * inside(0.84 - length(x + 0.12, y - 0.14)));
        moon = withCrater(moon, x + 0.36, y - 0.42, 0.17);
        moon = withCrater(moon, x - 0.4, y + 0.38, 0.14);
        moon = withCrater(moon, x - 0.03, y - 0.65, 0.07);
        moon = withCrater(moon, x - 0.1, y + 0.62, 0.065);
        Vec3 tilted = new Vec3(x, y, 0).rotated(Vec3.Z, -0.6);
        double channel = Fields.meander(tilted.x(), tilted.y(), 0.56, 0.17);
        return moon.tint(Palette.INDIGO, inside(channel - 0.125))
                .tint(Palette.TEAL, inside(channel - 0.055))
                .tint(Palette.INDIGO, inside(0.84 - radius))
                .tint(Palette.GOLD.tint(Palette.CORAL, ramp(0.9, -0.9, y - 0.5 * x)), inside(0.89 - radius))
                .withAlpha(inside(radius - 0.975));
    }

    private static Color withCrater(Color surface, double x, double y, double radius) {
        Color bowl = Palette.DUSK.tint(Palette.LAVENDER, inside(length(x - radius / 5, y + radius / 4) - radius));
        return surface.tint(bowl, inside(length(x, y) - radius));
    }
}
