package dev.rille.runtime.physics;

import org.joml.Vector2f;

/** Rigid bodies. A position is the centre of the body's own shape, and a mass is the density times the area in square pixels. */
public interface Bodies {
    /** Creates a circle. */
    long createCircle(float x, float y, float radius, float density);

    /** Creates a rectangle. */
    long createRectangle(float x, float y, float width, float height, float density);

    /** Creates a rectangle whose shorter sides are half circles. The size includes them. */
    long createCapsule(float x, float y, float width, float height, float density);

    /** Creates a regular polygon of 3 to 24 sides, with a corner on the right. */
    long createRegular(float x, float y, float radius, int sides, float density);

    /** Creates any polygon that does not cross itself, from its corners in the world, as x and y in turn. */
    long createPolygon(float[] points, float density);

    /** Creates a static line through points in the world. Its position is the first of them. */
    long createChain(float[] points, boolean closed);

    /** Removes a body, its fixtures and its joints. */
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

    /** Pushes the centre of mass through the next step. */
    void addForce(long body, float x, float y);

    /** Writes the sum of the forces that wait for the next step. */
    Vector2f force(long body, Vector2f out);

    /** Turns it through the next step, in units of force times pixels. */
    void addTorque(long body, float torque);

    /** The sum of the torques that wait for the next step. */
    float torque(long body);

    /** Changes its momentum at once, at a point in the world. */
    void addImpulse(long body, float x, float y, float atX, float atY);

    /** Sets the share of its speed that it keeps in a bounce. Of two bodies, the greater counts. */
    void setRestitution(long body, float restitution);

    /** The share of its speed that it keeps in a bounce. */
    float restitution(long body);

    /** Sets friction, which is 0.4 at first. Of two bodies, the geometric mean counts. */
    void setFriction(long body, float atRest, float sliding);

    /** Its friction at rest. */
    float restFriction(long body);

    /** Its friction while it slides. */
    float slidingFriction(long body);

    /** Sets how much of its speed and spin it loses in a second, as a rate of decay. */
    void setDamping(long body, float linear, float angular);

    /** The rate at which its velocity decays. */
    float linearDamping(long body);

    /** The rate at which its spin decays. */
    float angularDamping(long body);

    /** Sets how much of the world's gravity acts on it. */
    void setGravityScale(long body, float scale);

    /** How much of the world's gravity acts on it. */
    float gravityScale(long body);

    /** Keeps it from turning. */
    void setFixedRotation(long body, boolean fixed);

    /** Tells whether it is kept from turning. */
    boolean isFixedRotation(long body);

    /** Makes it report contacts and push nothing. */
    void setSensor(long body, boolean sensor);

    /** Tells whether it is a sensor. */
    boolean isSensor(long body);

    /** Makes it solid only from its own top. */
    void setOneWay(long body, boolean oneWay);

    /** Tells whether it is a one-way platform. */
    boolean isOneWay(long body);

    /** Keeps it from passing through dynamic bodies too, at some cost. */
    void setBullet(long body, boolean bullet);

    /** Tells whether it is a bullet. */
    boolean isBullet(long body);

    /** Sets the 16 bits of its layers, and of those that it meets. Two bodies collide if each takes the other. */
    void setLayers(long body, int layers, int mask);

    /** The layers that it is on. */
    int layers(long body);

    /** The layers that it collides with. */
    int mask(long body);

    /** The mass with that of its fixtures, whatever its type. */
    float mass(long body);

    /** The density of its own shape. */
    float density(long body);

    /** The moment of inertia about the centre of mass, in mass times square pixels, whatever its type. */
    float inertia(long body);

    /** Writes the centre of mass, in the world. Only fixtures move it away from the position. */
    Vector2f centerOfMass(long body, Vector2f out);

    /** Tells whether it stands on a slope of less than 60 degrees. */
    boolean isGrounded(long body);

    /** Tells whether it is awake. */
    boolean isAwake(long body);

    /** What it was made as. */
    BodyShape shape(long body);

    /** The radius of a circle or of a capsule's ends, and otherwise 0. */
    float radius(long body);

    /** The corners of its own shape in the world, as x and y in turn. A circle gives 24, and a tile map both ends of each edge. */
    float[] vertices(long body);

    /** Replaces it with pieces of the same mass in all, which fly from a point at a speed. */
    long[] shatter(long body, float x, float y, float speed);

    /** Makes a 2D sprite follow it, blended between steps. With 0 for the body, the sprite follows nothing. */
    void attachSprite(long body, long sprite, float scale);

    /** Draws its shape, and those of its fixtures that are not sensors. */
    void draw(long body, long color);
}
