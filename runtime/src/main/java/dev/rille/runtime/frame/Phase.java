package dev.rille.runtime.frame;

/** The parts of a frame, in the order in which the host drains them. */
public enum Phase {
    CLEAR,
    AUDIO,
    DRAW_3D,
    DRAW_2D,
    /** 2D drawing above the game's, such as error messages. */
    OVERLAY
}
