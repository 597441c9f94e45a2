package dev.rille.runtime.input;

/** A gamepad's axes, numbered in this order from 0. Sticks go from -1 to 1 with y down, and triggers from 0 to 1. */
public enum GamepadAxis {
    LEFT_X,
    LEFT_Y,
    RIGHT_X,
    RIGHT_Y,
    LEFT_TRIGGER,
    RIGHT_TRIGGER
}
