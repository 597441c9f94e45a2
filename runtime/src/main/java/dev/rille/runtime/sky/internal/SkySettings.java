package dev.rille.runtime.sky.internal;

/** Which sky is in use, and how it is shown. */
public final class SkySettings {
    /** Top, horizon and ground, as {@code 0xRRGGBBAA}. */
    final int[] gradient = new int[3];

    boolean hasGradient;
    long loaded;
    float intensity = 1;
    float rotation;
    boolean visible = true;

    public void copyFrom(SkySettings other) {
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        hasGradient = other.hasGradient;
        loaded = other.loaded;
        intensity = other.intensity;
        rotation = other.rotation;
        visible = other.visible;
    }
}
