package dev.rille.runtime.physics.internal;

import java.util.List;

/**
 * The mass of a body's parts together.
 *
 * @param inertia about the centre, in Box2D's units
 * @param x with y, the centre in pixels from the body's position
 */
record BodyMass(float mass, float inertia, float x, float y) {
    /** Box2D subtracts the centre's share from the inertia, in floats, and aborts unless something is left. */
    private static final double LEAST_LEFT = 1e-5;

    static BodyMass of(List<Part> parts, float pixelsPerMetre) {
        double mass = 0;
        double x = 0;
        double y = 0;
        for (Part part : parts) {
            mass += part.mass();
            x += part.mass() * part.outline.centreX;
            y += part.mass() * part.outline.centreY;
        }
        x = mass > 0 ? x / mass : 0;
        y = mass > 0 ? y / mass : 0;
        double inertia = 0;
        for (Part part : parts) {
            double armX = part.outline.centreX - x;
            double armY = part.outline.centreY - y;
            inertia += part.mass() * (part.outline.gyration + armX * armX + armY * armY);
        }
        inertia = Math.max(inertia, LEAST_LEFT * mass * (x * x + y * y));
        return new BodyMass((float) mass, (float) (inertia / pixelsPerMetre / pixelsPerMetre), (float) x, (float) y);
    }
}
