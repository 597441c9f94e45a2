package dev.rille.runtime.physics;

import org.joml.Vector2f;

/**
 * Bodies in pixels and degrees, with y down. The world advances by one fixed step after each {@code fixedUpdate}. A
 * body's mass is its density times its area in square pixels.
 */
public interface Physics {
    /** Sets gravity in pixels per second squared. It is 0, 981 at first. */
    void setGravity(float x, float y);

    /** Creates a circle around its centre. */
    long createCircle(float x, float y, float radius, float density);

    /** Creates a rectangle around its centre. */
    long createRectangle(float x, float y, float width, float height, float density);

    /** Removes a body from the world and ends its handle. */
    void destroy(long body);

    /** Counts the bodies. */
    int count();

    /** Sets what moves the body. */
    void setType(long body, BodyType type);

    /** Writes the position of the body's centre to {@code out}, and returns it. */
    Vector2f position(long body, Vector2f out);

    /** Moves the body's centre. */
    void setPosition(long body, float x, float y);

    /** Writes the velocity in pixels per second to {@code out}, and returns it. */
    Vector2f velocity(long body, Vector2f out);

    /** Sets the velocity in pixels per second. */
    void setVelocity(long body, float x, float y);

    /** The clockwise rotation in degrees. */
    float rotation(long body);

    /** Sets the clockwise rotation in degrees. */
    void setRotation(long body, float degrees);

    /** Sets the share of its speed that the body keeps in a bounce, from 0 (at first) to 1. */
    void setRestitution(long body, float restitution);

    /** The mass, whatever the body's type. */
    float mass(long body);

    /** Draws the body's shape in 2D. */
    void draw(long body, long color);
}
