package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;

/**
 * The shares of a gradient's top, horizon and ground colours, as red, green and blue. Blurring is linear, so one blurred
 * cube of shares serves all colours.
 */
final class Gradient implements Surroundings {
    private static final float HAZE_ABOVE = 0.25f;
    private static final float HAZE_BELOW = 0.12f;

    private final Vector3f point = new Vector3f();

    @Override
    public int detail() {
        return SkyCube.LEAST_SIZE;
    }

    @Override
    public void addLight(int face, float s, float t, Vector3f sum) {
        float height = Faces.point(face, s, t, point).normalize().y;
        float away = height / (height > 0 ? HAZE_ABOVE : HAZE_BELOW);
        float nearness = (1 - height * height) / (1 + away * away);
        float horizon = nearness * (float) Math.sqrt(nearness);
        sum.add(height > 0 ? 1 - horizon : 0, horizon, height > 0 ? 0 : 1 - horizon);
    }
}
