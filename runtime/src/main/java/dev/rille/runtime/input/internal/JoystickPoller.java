package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Joystick;
import dev.rille.runtime.input.Joysticks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds what has changed on each joystick, both raw and as a gamepad. */
public final class JoystickPoller {
    private static final List<GamepadButton> PAD_BUTTONS = List.of(GamepadButton.values());
    private static final List<GamepadAxis> PAD_AXES = List.of(GamepadAxis.values());

    private final JoystickDevice device;
    private final InputFeed feed;
    private final JoystickReading now = new JoystickReading();
    private final @Nullable Connection[] connections = new Connection[Joysticks.MAX_JOYSTICKS];
    /** A gamepad keeps its number while others come and go. */
    private final boolean[] padTaken = new boolean[Input.GAMEPADS];

    private GamepadMappings mappings = GamepadMappings.NONE;

    public JoystickPoller(JoystickDevice device, InputFeed feed) {
        this.device = device;
        this.feed = feed;
    }

    /** These come before the system's own. */
    public void setMappings(GamepadMappings changed) {
        mappings = changed;
        for (Connection connection : connections) {
            if (connection != null) {
                connection.mapping = changed.find(connection.guid);
            }
        }
    }

    public void poll() {
        for (int joystick = 0; joystick < connections.length; joystick++) {
            Connection connection = connections[joystick];
            if (device.read(joystick, now)) {
                connection = connection == null ? connect(joystick) : connection;
                connection.reportRaw();
                connection.reportGamepad();
            } else if (connection != null) {
                connections[joystick] = null;
                connection.releasePad();
                feed.disconnectJoystick(joystick);
            }
        }
    }

    private Connection connect(int joystick) {
        Connection connection = new Connection(joystick);
        connections[joystick] = connection;
        feed.connectJoystick(
                joystick,
                new Joystick(device.name(joystick), connection.guid, now.axisCount, now.buttonCount, now.hatCount));
        return connection;
    }

    private final class Connection {
        private final int joystick;
        private final String guid;
        private final JoystickReading reported = new JoystickReading();
        private @Nullable GamepadMapping mapping;
        private int pad = -1;

        Connection(int joystick) {
            this.joystick = joystick;
            guid = device.guid(joystick);
            mapping = mappings.find(guid);
        }

        void reportRaw() {
            for (int i = 0; i < now.axisCount; i++) {
                if (now.axes[i] != reported.axes[i]) {
                    reported.axes[i] = now.axes[i];
                    feed.joystickAxis(joystick, i, now.axes[i]);
                }
            }
            for (int i = 0; i < now.buttonCount; i++) {
                if (now.buttons[i] != reported.buttons[i]) {
                    reported.buttons[i] = now.buttons[i];
                    feed.joystickButton(joystick, i, now.buttons[i] != 0);
                }
            }
            for (int i = 0; i < now.hatCount; i++) {
                byte bits = now.hats[i];
                if (bits != reported.hats[i]) {
                    reported.hats[i] = bits;
                    feed.joystickHat(
                            joystick, i, ((bits >> 1) & 1) - ((bits >> 3) & 1), ((bits >> 2) & 1) - (bits & 1));
                }
            }
        }

        void reportGamepad() {
            if (mapping != null) {
                mapping.apply(now);
            } else if (!device.readGamepad(joystick, now)) {
                releasePad();
                return;
            }
            takePad();
            for (int i = 0; pad >= 0 && i < now.gamepad.length; i++) {
                float value = now.gamepad[i];
                if (value != reported.gamepad[i] && i < PAD_BUTTONS.size()) {
                    feed.gamepadButton(pad, PAD_BUTTONS.get(i), value != 0);
                } else if (value != reported.gamepad[i]) {
                    feed.gamepadAxis(pad, PAD_AXES.get(i - PAD_BUTTONS.size()), value);
                }
                reported.gamepad[i] = value;
            }
        }

        private void takePad() {
            for (int free = 0; pad < 0 && free < padTaken.length; free++) {
                if (!padTaken[free]) {
                    padTaken[free] = true;
                    pad = free;
                    feed.gamepad(pad, true);
                }
            }
        }

        void releasePad() {
            if (pad >= 0) {
                feed.gamepad(pad, false);
                Arrays.fill(reported.gamepad, 0);
                padTaken[pad] = false;
                pad = -1;
            }
        }
    }
}
