package dev.rille.runtime.camera;

/** How a camera maps the world to the screen. */
public enum Projection {
    /** {@code fovy} is the vertical angle of view in degrees. */
    PERSPECTIVE,
    /** {@code fovy} is the height of the view in world units. */
    ORTHOGRAPHIC
}
