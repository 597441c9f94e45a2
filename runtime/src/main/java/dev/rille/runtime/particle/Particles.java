package dev.rille.runtime.particle;

import org.joml.Vector2f;
import org.joml.Vector3f;

/**
 * Particle effects. An effect is an emitter and its living particles. The host advances all effects by the frame's game
 * time, after the modules' update and before their draw.
 */
public interface Particles {
    long create(ParticleOptions options);

    /** Creates an effect in the 3D world, whose particles face the camera. Place and draw it with the methods that take a z. */
    long create3d(ParticleOptions options);

    boolean is3d(long particles);

    void destroy(long particles);

    /** Changes the options that are given, and keeps the others. The particles live on. */
    void setOptions(long particles, ParticleOptions changes);

    /**
     * Moves the emitter. Living particles stay where they are.
     *
     * @param jump false to spread the frame's new particles along the way from the last position
     */
    void setPosition(long particles, float x, float y, boolean jump);

    /** Returns the emitter's position in {@code out}. */
    Vector2f position(long particles, Vector2f out);

    /** Adds particles at once, with the emitter's shape centred on a point. The emitter stays where it is. */
    void emit(long particles, int count, float x, float y);

    /** Starts the emitter from the beginning, with its burst and its duration. It does nothing to one that is emitting. */
    void start(long particles);

    /** Stops the emitter. The particles live on. */
    void stop(long particles);

    /** Tells whether the emitter will add more particles by itself. */
    boolean isEmitting(long particles);

    /** Removes the living particles. */
    void clear(long particles);

    /** Counts the living particles. */
    int count(long particles);

    /** Returns a living particle's position in {@code out}. They count from 0, in the order in which they are drawn. */
    Vector2f particlePosition(long particles, int index, Vector2f out);

    /** Draws the particles as they are at the end of the frame, moved by x and y. */
    void draw(long particles, float x, float y, long tint);

    /** Moves the emitter of a 3D effect. */
    void setPosition3d(long particles, float x, float y, float z, boolean jump);

    Vector3f position3d(long particles, Vector3f out);

    void emit3d(long particles, int count, float x, float y, float z);

    /** They count from 0, the oldest first. */
    Vector3f particlePosition3d(long particles, int index, Vector3f out);

    /** Draws a 3D effect among the other translucent things, moved by x, y and z. */
    void draw3d(long particles, float x, float y, float z, long tint);

    /** Makes an effect an exact copy of another: its options, its emitter, its particles and its random numbers. */
    void copy(long from, long to);

    /** Seeds the effects that are created from now on. Each has random numbers of its own. The first seed is 0. */
    void setSeed(long seed);
}
