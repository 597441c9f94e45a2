package dev.rille.runtime.physics;

import java.util.Optional;

/**
 * Further shapes on bodies. They are placed in pixels from the body's position, as if the body were not rotated. A fixture
 * has its body's friction, restitution and layers until it is given its own, and is destroyed with its body.
 */
public interface Fixtures {
    /** Adds a circle. Like the other shapes, it may have a density of 0. */
    long createCircle(long body, float x, float y, float radius, float density);

    /** Adds a rectangle, rotated clockwise about its centre. */
    long createRectangle(long body, float x, float y, float width, float height, float density, float degrees);

    /** Adds a capsule, rotated clockwise about its centre. */
    long createCapsule(long body, float x, float y, float width, float height, float density, float degrees);

    /** Adds any polygon that does not cross itself, from its corners as x and y in turn. */
    long createPolygon(long body, float[] points, float density);

    /** Takes a fixture off its body. */
    void destroy(long fixture);

    /** Lists a body's fixtures, the oldest first. */
    long[] of(long body);

    /** The body that it is on. */
    long body(long fixture);

    /** What it was made as. */
    BodyShape shape(long fixture);

    /** Its corners in the world, as x and y in turn. */
    float[] vertices(long fixture);

    /** The bodies that it touched in the last step. */
    long[] contacts(long fixture);

    /** Makes it report contacts, push nothing and weigh nothing. Every fixture of a sensor body pushes nothing. */
    void setSensor(long fixture, boolean sensor);

    /** Returns what {@link #setSensor} set. */
    boolean isSensor(long fixture);

    /** Gives it a restitution of its own. */
    void setRestitution(long fixture, float restitution);

    /** The share of its speed that the body keeps in a bounce on this fixture. */
    float restitution(long fixture);

    /** Gives it a friction of its own. */
    void setFriction(long fixture, float atRest, float sliding);

    /** Its friction at rest. */
    float restFriction(long fixture);

    /** Its friction while it slides. */
    float slidingFriction(long fixture);

    /** Gives it layers and a mask of its own. */
    void setLayers(long fixture, int layers, int mask);

    /** The layers that it is on. */
    int layers(long fixture);

    /** The layers that it collides with. */
    int mask(long fixture);

    /** Does what {@link Physics#raycast} does, and also tells which fixture was hit. */
    Optional<FixtureHit> raycast(float x1, float y1, float x2, float y2, int mask);

    /** Draws its shape. */
    void draw(long fixture, long color);
}
