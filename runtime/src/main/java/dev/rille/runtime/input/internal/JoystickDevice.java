package dev.rille.runtime.input.internal;

/** The system's game controllers, by their numbers. */
public interface JoystickDevice {
    /** Fills in the raw controls, or returns false if there is no such joystick. */
    boolean read(int joystick, JoystickReading into);

    /** Fills in the gamepad, or returns false if the system has no mapping of its own for this joystick. */
    boolean readGamepad(int joystick, JoystickReading into);

    String name(int joystick);

    String guid(int joystick);
}
