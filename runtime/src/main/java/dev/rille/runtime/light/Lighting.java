package dev.rille.runtime.light;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** One directional light and an ambient level. While it is off, as at first, surfaces show their plain colours. */
public final class Lighting {
    private final Owner owner = new Owner();
    private final Vector3f direction = new Vector3f(-0.4f, -1, -0.6f).normalize();
    private float ambient = 0.35f;
    private int color = 0xFFFFFFFF;
    private boolean enabled;

    /** Makes a light that is off. */
    public Lighting() {}

    /** Tells whether the light is on. */
    public boolean isEnabled() {
        owner.check();
        return enabled;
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

    /** Sets the brightness of surfaces that face away from the light, from 0 to 1. */
    public void setAmbient(float level) {
        owner.check();
        ambient = Check.level("level", level, 0, 1);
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
}
