package dev.rille.runtime.physics;

import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Joints, placed by points in the world. A second body of 0 is the world itself. A joint ends with either body. */
public interface Joints {
    /** Keeps a point of each body as far apart as they are, rigidly or as a spring of some hertz. */
    long createDistance(long a, long b, Vector2fc onA, Vector2fc onB, float frequency);

    /** Pins two bodies together, free to turn. */
    long createRevolute(long a, long b, float x, float y);

    /** Lets the first body slide along an axis of the second. */
    long createPrismatic(long a, long b, float axisX, float axisY);

    /** Glues two bodies together. */
    long createWeld(long a, long b);

    /** Pulls a point of a dynamic body to a target. It ends if the body stops being dynamic. */
    long createMouse(long body, float x, float y);

    /** Moves the target of a mouse joint. */
    void setTarget(long joint, float x, float y);

    /** Writes the target of a mouse joint. */
    Vector2f target(long joint, Vector2f out);

    /** Limits how far the first body turns or slides, in degrees or pixels from where it began. */
    void setLimits(long joint, float lower, float upper);

    /** The lower limit, or negative infinity if it has none. */
    float lowerLimit(long joint);

    /** The upper limit, or infinity if it has none. */
    float upperLimit(long joint);

    /** Drives the first body at degrees or pixels a second, with up to some torque or force. */
    void setMotor(long joint, float speed, float strength);

    /** The motor's speed. */
    float motorSpeed(long joint);

    /** The motor's strength, or 0 if it has no motor. */
    float motorStrength(long joint);

    /** Ends a joint. */
    void destroy(long joint);
}
