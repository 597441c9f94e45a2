package dev.rille.runtime.light;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** The directional light, the ambient level, the shading and the fog. While lighting is off, surfaces show their plain colours. */
public final class Lighting {
    private static final double MOST_INTENSITY = 1e9;
    private static final double FARTHEST_FOG = 1e12;

    private final Owner owner = new Owner();
    private final Vector3f direction = new Vector3f(-0.4f, -1, -0.6f).normalize();
    private float ambient = 0.35f;
    private int color = 0xFFFFFFFF;
    private boolean ambientSet;
    /** Null until the game chooses. */
    private @Nullable Boolean enabled;

    private float intensity = 2.5f;
    private Shading shading = Shading.SIMPLE;
    private ToneMapping toneMapping = ToneMapping.NEUTRAL;
    private float exposure = 1;
    private int fogColor;
    private float fogNear;
    private float fogFar;

    /** Makes a light that is off. */
    public Lighting() {}

    /** Takes all settings from another. */
    public void copyFrom(Lighting other) {
        owner.check();
        direction.set(other.direction);
        ambient = other.ambient;
        ambientSet = other.ambientSet;
        color = other.color;
        enabled = other.enabled;
        intensity = other.intensity;
        shading = other.shading;
        toneMapping = other.toneMapping;
        exposure = other.exposure;
        fogColor = other.fogColor;
        fogNear = other.fogNear;
        fogFar = other.fogFar;
    }

    /** Tells whether the light is on. By default it is off with simple shading, and on with physical shading. */
    public boolean isEnabled() {
        owner.check();
        return enabled != null ? enabled : shading == Shading.PHYSICAL;
    }

    /** Switches the light. */
    public void setEnabled(boolean enabled) {
        owner.check();
        this.enabled = enabled;
    }

    /** The direction in which the light travels, with length 1. */
    public Vector3fc direction() {
        owner.check();
        return direction;
    }

    /** Sets the direction in which the light travels. */
    public void setDirection(float x, float y, float z) {
        owner.check();
        float length = Vector3f.length(x, y, z);
        if (length == 0 || !Float.isFinite(length)) {
            throw new ArgumentException("direction", "must be finite and not 0, 0, 0");
        }
        direction.set(x, y, z).div(length);
    }

    /** The brightness of surfaces that face away from the light. */
    public float ambient() {
        owner.check();
        return ambient;
    }

    /** The share of a sky's light that reaches surfaces: the ambient level once that is set, and 1 until then. */
    public float skyShare() {
        owner.check();
        return ambientSet ? ambient : 1;
    }

    /** Sets the brightness of surfaces that face away from the light, from 0 to 1. */
    public void setAmbient(float level) {
        owner.check();
        ambient = Check.level("level", level, 0, 1);
        ambientSet = true;
    }

    /** The colour of the directional light, as {@code 0xRRGGBBAA}. */
    public int color() {
        owner.check();
        return color;
    }

    /** Sets the colour of the directional light, as {@code 0xRRGGBBAA}. The ambient light is white. */
    public void setColor(int rgba) {
        owner.check();
        color = rgba;
    }

    /** The illuminance of the directional light under physical shading, in lux. */
    public float intensity() {
        owner.check();
        return intensity;
    }

    /** Sets the illuminance of the directional light under physical shading. By default it is 2.5 lux. */
    public void setIntensity(float lux) {
        owner.check();
        intensity = Check.range("lux", lux, 0, MOST_INTENSITY);
    }

    /** How surfaces are shaded. */
    public Shading shading() {
        owner.check();
        return shading;
    }

    /** Sets how surfaces are shaded. */
    public void setShading(Shading shading) {
        owner.check();
        this.shading = requireNonNull(shading);
    }

    /** The tone mapping of physical shading and of HDR skies. */
    public ToneMapping toneMapping() {
        owner.check();
        return toneMapping;
    }

    /** Sets the tone mapping of physical shading and of HDR skies. */
    public void setToneMapping(ToneMapping toneMapping) {
        owner.check();
        this.toneMapping = requireNonNull(toneMapping);
    }

    /** What light is multiplied by before tone mapping. */
    public float exposure() {
        owner.check();
        return exposure;
    }

    /** Sets what light is multiplied by before tone mapping. By default it is 1. */
    public void setExposure(float exposure) {
        owner.check();
        this.exposure = Check.range("exposure", exposure, 0, MOST_INTENSITY);
    }

    /**
     * Fades everything in 3D to a colour, linearly from one distance from the camera to another.
     *
     * @param rgba as {@code 0xRRGGBBAA}. Its alpha is how much the thickest fog hides.
     */
    public void setFog(int rgba, float near, float far) {
        owner.check();
        Check.range("near", near, -FARTHEST_FOG, FARTHEST_FOG);
        if (Check.range("far", far, -FARTHEST_FOG, FARTHEST_FOG) < near) {
            throw new ArgumentException("far", "must not be less than near");
        }
        fogColor = rgba;
        fogNear = near;
        fogFar = far;
    }

    /** Turns the fog off, as it is by default. */
    public void disableFog() {
        setFog(0, 0, 0);
    }

    /** The colour of the fog, as {@code 0xRRGGBBAA}. With no fog, its alpha is 0. */
    public int fogColor() {
        owner.check();
        return fogColor;
    }

    /** The distance at which the fog begins. */
    public float fogNear() {
        owner.check();
        return fogNear;
    }

    /** The distance from which the fog is thickest. */
    public float fogFar() {
        owner.check();
        return fogFar;
    }
}
