package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.api.ValueType.INTEGER;
import static dev.rille.lua.internal.api.ValueType.NUMBER;
import static dev.rille.lua.internal.api.ValueType.STRING;
import static dev.rille.lua.internal.api.ValueType.TABLE;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;

/** What the entry script may define, and the tables that those functions take and give. */
final class HookDeclarations {
    private HookDeclarations() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Hooks");
        api.callback("GetConfigHook", "get_config: gives the window's settings before it opens.")
                .returns()
                .table("config", "Config")
                .optional()
                .inLua();
        api.callback("InitHook", "init: runs once, before the first frame.").inLua();
        api.callback("LoadHook", "load: runs after init, and after each reload.")
                .inLua();
        api.callback("FixedUpdateHook", "fixed_update: runs before each step of physics.")
                .number("dt")
                .inLua();
        api.callback("UpdateHook", "update: runs once in each frame.")
                .table("frame", "Frame")
                .inLua();
        api.callback("DrawHook", "draw: runs after update, with how far time has come into the next fixed step.")
                .number("alpha")
                .inLua();
        api.callback("SerializeHook", "serialize: gives what is to outlast a reload.")
                .returns()
                .value(ValueType.ANY, "state")
                .inLua();
        api.callback("UnloadHook", "unload: runs before a reload, and before shutdown.")
                .inLua();
        api.callback("UnserializeHook", "unserialize: takes what serialize gave, after the new load.")
                .value(ValueType.ANY, "state")
                .inLua();
        api.callback("ShutdownHook", "shutdown: runs once, after the last frame.")
                .inLua();
        declareTables(api);
        return api;
    }

    private static void declareTables(Topic<Game> api) {
        api.shape("Config", "What get_config gives.")
                .field(INTEGER, "width", "In pixels; 800 by default.")
                .optional()
                .field(INTEGER, "height", "In pixels; 600 by default.")
                .optional()
                .field(STRING, "title", "The window's title.")
                .optional()
                .field(INTEGER, "target_fps", "60 by default; 0 is as fast as possible.")
                .optional()
                .field(INTEGER, "flags", "A sum of FLAG_ constants.")
                .optional();
        api.shape("Mouse", "The mouse in a frame.")
                .field(NUMBER, "x y", "The pointer's position.")
                .field(NUMBER, "wheel", "How far the wheel turned.")
                .field(INTEGER, "left right middle", "A BUTTON_ state.")
                .field(TABLE, "buttons", "The BUTTON_ state of each MOUSE_BUTTON_.");
        api.shape("Keyboard", "The keyboard in a frame.")
                .field(TABLE, "keys", "The BUTTON_ state of each KEY_.")
                .field(TABLE, "pressed_keys", "The keys that went down, from index 1.")
                .field(TABLE, "pressed_chars", "The code points that were typed, from index 1.")
                .field(INTEGER, "pressed_key pressed_char", "The first of that list, or 0.")
                .field(INTEGER, "num_pressed_keys num_pressed_chars", "The length of that list.");
        api.shape("Frame", "What update takes. It is one table, filled in again for each frame.")
                .field(NUMBER, "dt", "The frame's length in game time.")
                .field(INTEGER, "screen_w screen_h", "The screen's size.")
                .table("Mouse", "mouse", "The mouse.")
                .table("Keyboard", "keyboard", "The keyboard.");
    }
}
