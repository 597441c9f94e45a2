package dev.rille.runtime.input.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The input that arrives while the game stands still. Only the last event of each key, button or axis is kept. So the game
 * learns what is held when it goes on, and nothing of the taps in between.
 */
final class HeldEvents {
    private final Map<List<Object>, Runnable> latest = new LinkedHashMap<>();

    /** The words are those of the event's line in a recording. */
    void add(Runnable event, Object... words) {
        String verb = (String) words[0];
        int naming =
                switch (verb) {
                    case "key_repeat", "char", "wheel" -> 0;
                    case "mouse_move" -> 1;
                    case "gamepad_axis", "joystick_axis", "joystick_hat" -> 3;
                    default -> words.length;
                };
        if (naming > 0) {
            List<Object> control = new ArrayList<>(Arrays.asList(words).subList(0, naming));
            control.set(0, verb.replace("_up", "_down"));
            latest.remove(control);
            latest.put(control, event);
        }
    }

    void deliver() {
        latest.values().forEach(Runnable::run);
    }
}
