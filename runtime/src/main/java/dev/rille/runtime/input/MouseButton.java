package dev.rille.runtime.input;

/** The mouse buttons, which are numbered in this order from 0. */
public enum MouseButton {
    LEFT,
    RIGHT,
    MIDDLE,
    SIDE,
    EXTRA,
    FORWARD,
    BACK
}
