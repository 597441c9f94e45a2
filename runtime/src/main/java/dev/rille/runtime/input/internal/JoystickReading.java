package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Joysticks;

/** One joystick's controls at one moment. It is filled again and again. */
public final class JoystickReading {
    public static final int FIRST_STICK = GamepadButton.values().length;
    public static final int FIRST_TRIGGER = FIRST_STICK + 4;

    public final float[] axes = new float[Joysticks.MAX_AXES];
    /** 1 while a button is held. */
    public final byte[] buttons = new byte[Joysticks.MAX_BUTTONS];
    /** The sum of 1 for up, 2 for right, 4 for down and 8 for left. */
    public final byte[] hats = new byte[Joysticks.MAX_HATS];
    /** Each {@link GamepadButton} as 0 or 1, and then each {@link GamepadAxis}. */
    public final float[] gamepad = new float[FIRST_STICK + GamepadAxis.values().length];

    public int axisCount;
    public int buttonCount;
    public int hatCount;
}
