package dev.rille.runtime.collision;

/** What a moving box does when it meets another box. */
public enum Response {
    /** Slides along the other box. */
    SLIDE,
    /** Stops where it touches the other box. */
    TOUCH,
    /** Passes through, and reports the collision. */
    CROSS,
    /** Is reflected for the rest of the move. */
    BOUNCE,
    /** Slides if it lands on top of the other box, and otherwise ignores it. */
    ONE_WAY,
    /** Passes through, and reports nothing. */
    IGNORE
}
