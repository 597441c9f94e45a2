package dev.rille.runtime.input;

import dev.rille.loader.LoadException;
import java.util.Optional;
import org.joml.Vector2i;

/**
 * The raw state of every controller in the current frame, and the mappings that make a controller a gamepad. Joysticks,
 * axes, buttons and hats are numbered from 0. One that does not exist is at rest.
 */
public interface Joysticks {
    /** How many joysticks can be connected. */
    int MAX_JOYSTICKS = 16;

    /** The most axes of one joystick that are read. */
    int MAX_AXES = 64;

    /** The most buttons of one joystick that are read. */
    int MAX_BUTTONS = 256;

    /** The most hats of one joystick that are read. */
    int MAX_HATS = 16;

    /** The joystick with this number, if it is connected. It keeps its number while others come and go. */
    Optional<Joystick> get(int joystick);

    /** The position of an axis, from -1 to 1. */
    float axis(int joystick, int axis);

    /** The state of a button. */
    ButtonState button(int joystick, int button);

    /** Writes the direction of a hat: -1, 0 or 1 each way, with y down. */
    Vector2i hat(int joystick, int hat, Vector2i out);

    /**
     * Adds the mappings of a file in SDL's format, such as {@code gamecontrollerdb.txt}. A bad line is logged and skipped.
     *
     * @return how many mappings the file has for this system
     * @throws LoadException if the file cannot be read
     */
    int loadMappings(String path);
}
