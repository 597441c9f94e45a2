package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.Joysticks.*;
import static dev.rille.runtime.input.internal.FullBlock.*;

import dev.rille.runtime.input.Joystick;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the joysticks' events to the next frame's block. An event connects its joystick, and adds the control that it names. */
final class PendingJoysticks {
    private static final Joystick UNNAMED = new Joystick("Joystick", "0".repeat(32), 0, 0, 0);

    private final ByteBuffer next;
    private final PendingButtons buttons;
    private final List<Joystick> descriptions = new ArrayList<>();
    private int used;

    PendingJoysticks(ByteBuffer next, PendingButtons buttons) {
        this.next = next;
        this.buttons = buttons;
    }

    /** No joystick from this number on has ever been connected, so a frame spends no time on those. */
    int used() {
        return used;
    }

    @Nullable
    Joystick describe(ByteBuffer block, int joystick) {
        int place = isBelow(joystick, used) ? block.getInt(joystickAt(joystick) + DESCRIPTION) : 0;
        return place == 0 ? null : descriptions.get(place - 1);
    }

    void connect(int joystick, Joystick description) {
        if (isBelow(joystick, MAX_JOYSTICKS)) {
            if (!descriptions.contains(description)) {
                descriptions.add(description);
            }
            next.putInt(joystickAt(joystick) + DESCRIPTION, descriptions.indexOf(description) + 1);
            used = Math.max(used, joystick + 1);
        }
    }

    void disconnect(int joystick) {
        if (isBelow(joystick, used)) {
            buttons.releaseAll(joystickAt(joystick) + JOYSTICK_BUTTONS, MAX_BUTTONS);
            next.put(joystickAt(joystick), new byte[JOYSTICK_BUTTONS]);
        }
    }

    void axis(int joystick, int axis, float value) {
        if (isBelow(axis, MAX_AXES) && provide(joystick, axis + 1, 0, 0)) {
            next.putFloat(joystickAt(joystick) + JOYSTICK_AXES + 4 * axis, value);
        }
    }

    void button(int joystick, int button, boolean down) {
        if (isBelow(button, MAX_BUTTONS) && provide(joystick, 0, button + 1, 0)) {
            buttons.set(joystickAt(joystick) + JOYSTICK_BUTTONS + button, down);
        }
    }

    void hat(int joystick, int hat, int x, int y) {
        if (isBelow(hat, MAX_HATS) && provide(joystick, 0, 0, hat + 1)) {
            int at = joystickAt(joystick) + JOYSTICK_HATS + 2 * hat;
            next.put(at, (byte) x).put(at + 1, (byte) y);
        }
    }

    /** Sees to it that the joystick has at least these controls, and returns false if there can be no such joystick. */
    private boolean provide(int joystick, int axes, int buttonCount, int hats) {
        Joystick known = describe(next, joystick);
        Joystick was = known == null ? UNNAMED : known;
        if (was.axes() < axes || was.buttons() < buttonCount || was.hats() < hats) {
            connect(
                    joystick,
                    new Joystick(
                            was.name(),
                            was.guid(),
                            Math.max(was.axes(), axes),
                            Math.max(was.buttons(), buttonCount),
                            Math.max(was.hats(), hats)));
        }
        return isBelow(joystick, MAX_JOYSTICKS);
    }
}
