package dev.rille.runtime.collision;

/** Chooses what a moving box does at each box that it meets. It may change the world. */
@FunctionalInterface
public interface MoveFilter {
    /** Slides along every box. */
    MoveFilter SLIDE = (other, normalX, normalY) -> Response.SLIDE;

    /** The normal points out of the side that is hit, so it is 0, -1 for a landing. */
    Response respond(Box other, int normalX, int normalY);
}
