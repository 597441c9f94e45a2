package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import dev.rille.runtime.module.Services;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** The one {@code frame} table, which is filled in again before each frame. */
@SuppressWarnings("EnumOrdinal") // The BUTTON_ and MOUSE_BUTTON_ constants are the ordinals.
final class FrameTable {
    private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());
    private static final List<Key> KEYS = List.of(Key.values());

    private final Services services;
    private final Fields frame;
    private final Fields mouse;
    private final Fields keyboard;
    private final LuaTable buttons;
    private final LuaTable keys;
    private final LuaTable pressedKeys;
    private final LuaTable pressedChars;
    private boolean showsStep;

    /** A table with its keys made once. */
    private record Fields(LuaTable table, Map<String, LuaString> names) {
        void set(String name, double value) {
            table.rawset(names.computeIfAbsent(name, LuaText::of), LuaValue.valueOf(value));
        }

        LuaTable add(String name) {
            LuaTable child = new Table();
            table.rawset(name, child);
            return child;
        }
    }

    FrameTable(Services services) {
        this.services = services;
        frame = new Fields(new Table(), new HashMap<>());
        mouse = new Fields(frame.add("mouse"), frame.names());
        keyboard = new Fields(frame.add("keyboard"), frame.names());
        buttons = mouse.add("buttons");
        keys = keyboard.add("keys");
        pressedKeys = keyboard.add("pressed_keys");
        pressedChars = keyboard.add("pressed_chars");
        for (int code = 0; code < Key.CODE_LIMIT; code++) {
            keys.rawset(code, LuaValue.ZERO);
        }
    }

    LuaTable refresh() {
        frame.set("dt", services.time().dt());
        frame.set("screen_w", services.screen().width());
        frame.set("screen_h", services.screen().height());
        refreshInput();
        return frame.table();
    }

    /** A fixed step has input of its own, and a game may have kept the table. */
    void showStep() {
        showsStep = true;
        refreshInput();
    }

    void showFrame() {
        if (showsStep) {
            showsStep = false;
            refreshInput();
        }
    }

    private void refreshInput() {
        Input input = services.input();
        mouse.set("x", input.mouseX());
        mouse.set("y", input.mouseY());
        mouse.set("wheel", input.wheel());
        mouse.set("left", input.button(MouseButton.LEFT).ordinal());
        mouse.set("right", input.button(MouseButton.RIGHT).ordinal());
        mouse.set("middle", input.button(MouseButton.MIDDLE).ordinal());
        for (MouseButton button : BUTTONS) {
            buttons.rawset(
                    button.ordinal(), LuaValue.valueOf(input.button(button).ordinal()));
        }
        for (Key key : KEYS) {
            keys.rawset(key.code(), LuaValue.valueOf(input.key(key.code()).ordinal()));
        }
        fill(pressedKeys, "pressed_key", "num_pressed_keys", input.pressedKeyCount(), input::pressedKey);
        fill(pressedChars, "pressed_char", "num_pressed_chars", input.typedCount(), input::typed);
    }

    private void fill(LuaTable list, String firstName, String countName, int count, IntUnaryOperator codes) {
        for (int i = list.rawlen(); i > count; i--) {
            list.rawset(i, LuaValue.NIL);
        }
        for (int i = 0; i < count; i++) {
            list.rawset(i + 1, LuaValue.valueOf(codes.applyAsInt(i)));
        }
        keyboard.set(firstName, count == 0 ? 0 : codes.applyAsInt(0));
        keyboard.set(countName, count);
    }
}
