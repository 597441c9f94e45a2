package dev.rille.runtime.light.internal;

import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.model.internal.data.Srgb;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A point light or a spot light. */
public final class Light implements Resource {
    /** Where a light with no range ends, in lux. White in that light is still black on the screen. */
    private static final double UNSEEN = 1e-4;

    private static final double FAINT = 1e-2;

    final Vector3f position = new Vector3f();
    final Vector3f direction = new Vector3f();
    boolean spot;
    float intensity;
    float range;
    float inner;
    float outer;
    boolean enabled = true;
    boolean shadows;
    private final Vector3f linearColor = new Vector3f();
    private int color;
    private float innerCosine;
    private float outerCosine;

    Light(boolean spot) {
        this.spot = spot;
        setCone(0, 45);
    }

    int color() {
        return color;
    }

    void setColor(int rgba) {
        color = rgba;
        linearColor.set(linear(rgba >>> 24), linear(rgba >> 16 & 0xFF), linear(rgba >> 8 & 0xFF));
    }

    private static float linear(int level) {
        return Srgb.toLinear(level / 255f);
    }

    void setCone(float inner, float outer) {
        this.inner = inner;
        this.outer = outer;
        innerCosine = (float) Math.cos(Math.toRadians(inner));
        outerCosine = (float) Math.cos(Math.toRadians(outer));
    }

    public boolean shines() {
        return enabled && intensity > 0 && color >>> 8 != 0;
    }

    public boolean isSpot() {
        return spot;
    }

    public boolean hasShadows() {
        return shadows;
    }

    public Vector3fc position() {
        return position;
    }

    /** It is 0 for a point light. */
    public Vector3fc direction() {
        return direction;
    }

    public Vector3fc linearColor() {
        return linearColor;
    }

    public float intensity() {
        return intensity;
    }

    public float innerCosine() {
        return innerCosine;
    }

    public float outerCosine() {
        return outerCosine;
    }

    /** The distance at which its light ends. */
    public float reach() {
        return range > 0 ? range : (float) Math.sqrt(intensity / UNSEEN);
    }

    /** The distance within which it matters. For most lights that is the range, so flickering does not change it. */
    public float brightReach() {
        return Math.min(reach(), (float) Math.sqrt(intensity / FAINT));
    }

    /** Finds the least sphere around all that it lights, and returns its radius. */
    public float bounds(Vector3f centre) {
        centre.set(position);
        if (!spot) {
            return reach();
        }
        boolean narrow = outer < 45;
        float along = reach() * (narrow ? 0.5f / outerCosine : outerCosine);
        centre.fma(along, direction);
        return narrow ? along : reach() * (float) Math.sqrt(1 - outerCosine * outerCosine);
    }

    @Override
    public Runnable saveState() {
        Light saved = new Light(spot);
        saved.copy(this);
        return () -> copy(saved);
    }

    void copy(Light other) {
        spot = other.spot;
        position.set(other.position);
        direction.set(other.direction);
        intensity = other.intensity;
        range = other.range;
        enabled = other.enabled;
        shadows = other.shadows;
        color = other.color;
        linearColor.set(other.linearColor);
        inner = other.inner;
        outer = other.outer;
        innerCosine = other.innerCosine;
        outerCosine = other.outerCosine;
    }
}
