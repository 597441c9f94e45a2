package dev.rille.runtime.pick;

import java.util.Optional;
import org.joml.Vector3fc;

/** Casts the ray through a point of the screen. It needs no graphics. */
public interface Picker {
    /** Finds the nearest triangle of a model where it stands, as last posed. A side that is not drawn is not hit. */
    Optional<Hit> pickModel(long model, float x, float y, long camera);

    /** The same, as if the model had the given transform. */
    Optional<Hit> pickModel(
            long model, float x, float y, long camera, Vector3fc position, Vector3fc rotation, Vector3fc scale);

    /** Tests a billboard's rectangle. Its local space has x to the right and y up, and is 1 high. */
    Optional<Hit> pickSprite3d(long sprite, float x, float y, long camera);

    /** The same, as if the billboard had the given transform. */
    Optional<Hit> pickSprite3d(long sprite, float x, float y, long camera, Vector3fc position, float size);

    /** Finds the nearest hit among models and billboards. */
    Optional<Hit> pickNearest(long[] handles, float x, float y, long camera);

    /** The work done since the last reset. */
    PickCounts counts();

    /** Sets the counts to 0. */
    void resetCounts();
}
