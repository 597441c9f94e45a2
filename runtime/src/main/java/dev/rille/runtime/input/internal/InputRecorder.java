package dev.rille.runtime.input.internal;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Passes events on, and writes each frame's as lines of an input file. */
public final class InputRecorder implements InputFeed {
    private final Owner owner = new Owner();
    private final InputFeed target;
    private final List<String> events = new ArrayList<>();
    private boolean recording;
    private boolean muted;

    public InputRecorder(InputFeed target, boolean recording) {
        this.target = target;
        this.recording = recording;
    }

    /** While a recording plays, the player's own input would spoil it. Asking to close still counts. */
    public void setMuted(boolean muted) {
        this.muted = muted;
    }

    private void pass(Runnable event, Object... words) {
        owner.check();
        if (!muted) {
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
        if (code > 0 && code < Key.CODE_LIMIT) {
            pass(() -> target.key(code, down), down ? "key_down" : "key_up", Key.nameOf(code));
        }
    }

    @Override
    public void repeatKey(int code) {
        if (code > 0 && code < Key.CODE_LIMIT) {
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
}
