package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;

/** The light that comes from each direction. */
interface Surroundings {
    /** How many texels along a face's side would hold all its detail. */
    int detail();

    /** Adds the linear light at a place of one of the {@link Faces} to a sum. */
    void addLight(int face, float s, float t, Vector3f sum);
}
