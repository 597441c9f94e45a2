package dev.rille.lua.internal.binding;

import dev.rille.runtime.input.ButtonState;
import java.util.Locale;

/** The three questions that a game can ask about a key, a mouse button or a gamepad button. */
enum ButtonQuery {
    DOWN("is held down", "True from the press until the release."),
    PRESSED("went down in this frame or fixed step", "True once for each press."),
    RELEASED("came up in this frame or fixed step", "True once for each release.");

    private final String condition;
    private final String result;

    ButtonQuery(String condition, String result) {
        this.condition = condition;
        this.result = result;
    }

    String state() {
        return name().toLowerCase(Locale.ROOT);
    }

    String functionName(String prefix) {
        return prefix + state();
    }

    String describe(String button) {
        return "Returns whether " + button + " " + condition + ".";
    }

    String result() {
        return result;
    }

    boolean test(ButtonState state) {
        return this == DOWN ? state.isDown() : state == (this == PRESSED ? ButtonState.PRESSED : ButtonState.RELEASED);
    }
}
