package dev.rille.runtime.light;

import org.joml.Vector3f;

/**
 * Point lights, spot lights and shadows. Intensities are in candela, and light falls off as glTF's KHR_lights_punctual
 * defines. The screen uses each light as it is at the frame's end, and a canvas as it is at the end of its
 * view. Creating a light switches {@link Lighting} on.
 */
public interface Lights {
    /** A view shows so many lights. Beyond that, those that are farthest away for their reach are left out. */
    int MAX_IN_VIEW = 96;

    /** So many spot lights cast shadows in one view. The others shine without. */
    int MAX_SHADOWED_IN_VIEW = 8;

    /**
     * Creates a light that shines in all directions.
     *
     * @param range the distance at which its light ends, or 0 for no limit
     */
    long createPoint(float x, float y, float z, long color, float intensity, float range);

    /**
     * Creates a light that shines in a cone. It fades from its axis to 45 degrees off it.
     *
     * @param range the distance at which its light ends, or 0 for no limit
     */
    long createSpot(float x, float y, float z, float dx, float dy, float dz, long color, float intensity, float range);

    /** Destroys a light. */
    void destroy(long light);

    /** Moves a light. */
    void setPosition(long light, float x, float y, float z);

    /** Writes a light's position to {@code out}, and returns that. */
    Vector3f position(long light, Vector3f out);

    /** Turns a spot light. The direction may have any length except 0. */
    void setDirection(long light, float x, float y, float z);

    /** Writes a spot light's direction, with length 1, to {@code out}, and returns that. */
    Vector3f direction(long light, Vector3f out);

    /** Sets a light's colour. Its alpha has no effect. */
    void setColor(long light, long color);

    /** Returns a light's colour. */
    long color(long light);

    /** Sets a light's intensity, in candela. One below 0 counts as 0. */
    void setIntensity(long light, float intensity);

    /** Returns a light's intensity, in candela. */
    float intensity(long light);

    /** Sets the distance at which a light ends, or 0 for no limit. */
    void setRange(long light, float range);

    /** Returns the distance at which a light ends, or 0 for no limit. */
    float range(long light);

    /** Sets the angles from a spot light's axis at which it starts to fade and ends, in degrees up to 90. */
    void setCone(long light, float inner, float outer);

    /** Returns the angle from a spot light's axis at which it starts to fade, in degrees. */
    float innerAngle(long light);

    /** Returns the angle from a spot light's axis at which it ends, in degrees. */
    float outerAngle(long light);

    /** Switches a light. A new light is on. */
    void setEnabled(long light, boolean enabled);

    /** Tells whether a light is on. */
    boolean isEnabled(long light);

    /** Sets whether a spot light casts shadows. A new one does not. */
    void setShadows(long light, boolean casts);

    /** Tells whether a light casts shadows. */
    boolean hasShadows(long light);

    /** Makes the directional light cast shadows, and switches {@link Lighting} on. */
    void enableShadows(ShadowSettings settings);

    /** Ends the shadows of the directional light. */
    void disableShadows();

    /** Tells whether the directional light casts shadows. */
    boolean areShadowsEnabled();
}
