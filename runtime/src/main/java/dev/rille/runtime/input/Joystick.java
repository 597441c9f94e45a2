package dev.rille.runtime.input;

/**
 * A game controller of any kind, as its driver describes it.
 *
 * @param guid 32 hexadecimal digits that identify the model, as in SDL's mapping files
 */
public record Joystick(String name, String guid, int axes, int buttons, int hats) {}
