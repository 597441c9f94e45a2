package dev.rille.runtime.input.internal;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Joystick;
import dev.rille.runtime.input.Joysticks;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Passes events on, and writes each frame's as lines of an input file. */
public final class InputRecorder implements InputFeed {
    private final Owner owner = new Owner();
    private final InputFeed target;
    private final List<String> events = new ArrayList<>();
    private boolean recording;
    private boolean muted;
    private HostKeys hostKeys = HostKeys.NONE;
    private @Nullable HeldEvents held;

    public InputRecorder(InputFeed target, boolean recording) {
        this.target = target;
        this.recording = recording;
    }

    /** While a recording plays, the player's own input would spoil it. Asking to close still counts. */
    public void setMuted(boolean muted) {
        this.muted = muted;
    }

    public void setHostKeys(HostKeys hostKeys) {
        this.hostKeys = hostKeys;
    }

    /** Starts to hold events back, or passes on what they come to. */
    public void setHolding(boolean holding) {
        HeldEvents waiting = held;
        if (holding && waiting == null) {
            held = new HeldEvents();
        } else if (!holding && waiting != null) {
            held = null;
            waiting.deliver();
        }
    }

    private void pass(Runnable event, Object... words) {
        owner.check();
        if (held != null) {
            held.add(() -> pass(event, words), words);
        } else if (!muted) {
            event.run();
            note(words);
        }
    }

    public void note(Object... words) {
        if (recording) {
            events.add(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ")));
        }
    }

    /** Records what a key press made the host do, in place of that press. */
    public void noteInPlaceOf(Key pressed, String verb) {
        events.removeIf(("key_down " + pressed.name())::equals);
        note(verb);
    }

    /** Ends a frame, and returns its lines. */
    public String lines(long frame) {
        String lines = events.stream().map(event -> frame + " " + event + "\n").collect(Collectors.joining());
        events.clear();
        return lines;
    }

    @Override
    public void key(int code, boolean down) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT && !(down && hostKeys.take(code, false))) {
            pass(() -> target.key(code, down), down ? "key_down" : "key_up", Key.nameOf(code));
        }
    }

    @Override
    public void repeatKey(int code) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT && !hostKeys.take(code, true)) {
            pass(() -> target.repeatKey(code), "key_repeat", Key.nameOf(code));
        }
    }

    @Override
    public void button(MouseButton button, boolean down) {
        pass(
                () -> target.button(button, down),
                down ? "mouse_down" : "mouse_up",
                button.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public void moveMouse(float x, float y) {
        pass(() -> target.moveMouse(x, y), "mouse_move", x, y);
    }

    @Override
    public void turnWheel(float amount) {
        pass(() -> target.turnWheel(amount), "wheel", amount);
    }

    @Override
    public void type(int codePoint) {
        pass(() -> target.type(codePoint), "char", codePoint);
    }

    @Override
    public void focus(boolean focused) {
        pass(() -> target.focus(focused), focused ? "focus" : "blur");
    }

    @Override
    public void askToClose() {
        target.askToClose();
        hostKeys.beforeClose();
        note("close");
    }

    @Override
    public void gamepad(int pad, boolean connected) {
        pass(() -> target.gamepad(pad, connected), connected ? "gamepad_connect" : "gamepad_disconnect", pad);
    }

    @Override
    public void gamepadButton(int pad, GamepadButton button, boolean down) {
        pass(() -> target.gamepadButton(pad, button, down), down ? "gamepad_down" : "gamepad_up", pad, button);
    }

    @Override
    public void gamepadAxis(int pad, GamepadAxis axis, float value) {
        pass(() -> target.gamepadAxis(pad, axis, value), "gamepad_axis", pad, axis, value);
    }

    @Override
    public void connectJoystick(int joystick, Joystick given) {
        owner.check();
        Joystick kept = new Joystick(
                given.name(),
                given.guid().matches("\\p{XDigit}{32}") ? given.guid() : "0".repeat(32),
                Math.max(0, Math.min(given.axes(), Joysticks.MAX_AXES)),
                Math.max(0, Math.min(given.buttons(), Joysticks.MAX_BUTTONS)),
                Math.max(0, Math.min(given.hats(), Joysticks.MAX_HATS)));
        if (isJoystick(joystick)) {
            pass(
                    () -> target.connectJoystick(joystick, kept),
                    "joystick_connect",
                    joystick,
                    kept.guid(),
                    kept.axes(),
                    kept.buttons(),
                    kept.hats(),
                    quoted(kept.name()));
        }
    }

    @Override
    public void disconnectJoystick(int joystick) {
        if (isJoystick(joystick)) {
            pass(() -> target.disconnectJoystick(joystick), "joystick_disconnect", joystick);
        }
    }

    @Override
    public void joystickAxis(int joystick, int axis, float value) {
        float kept = Math.max(-1, Math.min(1, value));
        if (isJoystick(joystick) && FullBlock.isBelow(axis, Joysticks.MAX_AXES) && !Float.isNaN(value)) {
            pass(() -> target.joystickAxis(joystick, axis, kept), "joystick_axis", joystick, axis, kept);
        }
    }

    @Override
    public void joystickButton(int joystick, int button, boolean down) {
        if (isJoystick(joystick) && FullBlock.isBelow(button, Joysticks.MAX_BUTTONS)) {
            pass(
                    () -> target.joystickButton(joystick, button, down),
                    down ? "joystick_down" : "joystick_up",
                    joystick,
                    button);
        }
    }

    @Override
    public void joystickHat(int joystick, int hat, int x, int y) {
        int right = Integer.signum(x);
        int down = Integer.signum(y);
        if (isJoystick(joystick) && FullBlock.isBelow(hat, Joysticks.MAX_HATS)) {
            pass(() -> target.joystickHat(joystick, hat, right, down), "joystick_hat", joystick, hat, right, down);
        }
    }

    @Override
    public void dropFile(String path) {
        if (!path.isEmpty()) {
            pass(() -> target.dropFile(path), "drop", quoted(path));
        }
    }

    private static boolean isJoystick(int joystick) {
        return FullBlock.isBelow(joystick, Joysticks.MAX_JOYSTICKS);
    }

    /** A file's name may hold a line break, which must not start a line of its own. */
    private static String quoted(String text) {
        return text.chars()
                .mapToObj(unit -> Character.isISOControl(unit) || unit == '%' || unit == '"'
                        ? String.format(Locale.ROOT, "%%%02X", unit)
                        : String.valueOf((char) unit))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
