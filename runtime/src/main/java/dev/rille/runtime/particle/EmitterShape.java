package dev.rille.runtime.particle;

/** Where particles are born. Each shape is centred on the emitter's position. In 3D, circles and rings lie flat. */
public enum EmitterShape {
    POINT,
    /** A line whose end is the width and the height away from its start. */
    LINE,
    /** The inside of a rectangle. */
    BOX,
    /** The inside of a circle. */
    CIRCLE,
    /** The edge of a circle, with a thickness. */
    RING,
    /** The inside of a sphere. In 2D it is a circle. */
    SPHERE
}
