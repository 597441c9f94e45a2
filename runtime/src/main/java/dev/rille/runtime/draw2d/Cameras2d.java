package dev.rille.runtime.draw2d;

import org.joml.Matrix3x2fc;

/** Cameras in 2D. A camera shows its target at its offset on the screen, zoomed and turned about that point. */
public interface Cameras2d {
    /** Creates a camera that changes nothing. */
    long create();

    /** Sets a camera. The world appears turned clockwise by the rotation. */
    void set(long camera, float targetX, float targetY, float offsetX, float offsetY, float zoom, float rotation);

    /** Ends a handle. */
    void destroy(long camera);

    /** The transform from the world to the screen, for {@link DrawState#transform(Matrix3x2fc)}. */
    Matrix3x2fc transform(long camera);
}
