package dev.rille.runtime.physics;

import org.joml.Vector2f;

/** Rigid bodies. A position is that of the centre of mass, and a mass is the density times the area in square pixels. */
public interface Bodies {
    /** Creates a circle. */
    long createCircle(float x, float y, float radius, float density);

    /** Creates a rectangle. */
    long createRectangle(float x, float y, float width, float height, float density);

    /** Creates a regular polygon of 3 to 24 sides, with a corner on the right. */
    long createRegular(float x, float y, float radius, int sides, float density);

    /** Creates any polygon that does not cross itself, from its corners in the world, as x and y in turn. */
    long createPolygon(float[] points, float density);

    /** Creates a static line through points in the world. Its position is the first of them. */
    long createChain(float[] points, boolean closed);

    /** Removes a body and its joints. */
    void destroy(long body);

    /** Counts the bodies. */
    int count();

    /** Lists them. */
    long[] all();

    /** What moves it. */
    BodyType type(long body);

    /** Sets what moves it. */
    void setType(long body, BodyType type);

    /** Writes the position. */
    Vector2f position(long body, Vector2f out);

    /** Moves it. */
    void setPosition(long body, float x, float y);

    /** Writes the velocity in pixels per second. */
    Vector2f velocity(long body, Vector2f out);

    /** Sets the velocity. */
    void setVelocity(long body, float x, float y);

    /** The clockwise rotation. */
    float rotation(long body);

    /** Sets the rotation. */
    void setRotation(long body, float degrees);

    /** The angular velocity in degrees per second. */
    float spin(long body);

    /** Sets the angular velocity. */
    void setSpin(long body, float degrees);

    /** Pushes the centre through the next step. */
    void addForce(long body, float x, float y);

    /** Turns it through the next step, in units of force times pixels. */
    void addTorque(long body, float torque);

    /** Changes its momentum at once, at a point in the world. */
    void addImpulse(long body, float x, float y, float atX, float atY);

    /** Sets the share of its speed that it keeps in a bounce. Of two bodies, the greater counts. */
    void setRestitution(long body, float restitution);

    /** Sets friction, which is 0.4 at first. Of two bodies, the geometric mean counts. */
    void setFriction(long body, float atRest, float sliding);

    /** Sets how much of its speed and spin it loses in a second, as a rate of decay. */
    void setDamping(long body, float linear, float angular);

    /** Sets how much of the world's gravity acts on it. */
    void setGravityScale(long body, float scale);

    /** Keeps it from turning. */
    void setFixedRotation(long body, boolean fixed);

    /** Makes it report contacts and push nothing. */
    void setSensor(long body, boolean sensor);

    /** Makes it solid only from its own top. */
    void setOneWay(long body, boolean oneWay);

    /** Keeps it from passing through dynamic bodies too, at some cost. */
    void setBullet(long body, boolean bullet);

    /** Sets the 16 bits of its layers, and of those that it meets. Two bodies collide if each takes the other. */
    void setLayers(long body, int layers, int mask);

    /** The mass, whatever its type. */
    float mass(long body);

    /** Tells whether it stood, in the last step, on a slope of less than 60 degrees. */
    boolean isGrounded(long body);

    /** Tells whether it is awake. */
    boolean isAwake(long body);

    /** What it was made as. */
    BodyShape shape(long body);

    /** Its corners in the world, as x and y in turn. A circle gives 24. */
    float[] vertices(long body);

    /** Replaces it with pieces of the same mass in all, which fly from a point at a speed. */
    long[] shatter(long body, float x, float y, float speed);

    /** Makes a 2D sprite follow it, blended between steps. With 0 for the body, the sprite follows nothing. */
    void attachSprite(long body, long sprite, float scale);

    /** Draws its shape. */
    void draw(long body, long color);
}
