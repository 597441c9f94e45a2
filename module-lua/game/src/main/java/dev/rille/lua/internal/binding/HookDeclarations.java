package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.platform.WindowSettings;

final class HookDeclarations {
    private static final String EXAMPLE = """
            local x = 0

            function get_config()
              return { width = 640, height = 360, title = "My game" }
            end

            function update(frame)
              x = (x + 100 * frame.dt) % frame.screen_w
            end

            function draw()
              draw_circle(x, 180, 20, COLOR_GOLD)
            end
            """;

    private HookDeclarations() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "hooks",
                "Hooks",
                "Hooks are functions that your game defines and Rille calls. Define them in the entry script, as globals or in a table that the script returns. All of them are optional.");
        api.seeAlso("Writing a game", "games.md");
        api.seeAlso("Hot reload", "hot-reload.md");
        api.example(EXAMPLE);
        getConfig(api);
        init(api);
        load(api);
        fixedUpdate(api);
        update(api);
        draw(api);
        serialize(api);
        unload(api);
        unserialize(api);
        shutdown(api);
        configTable(api);
        frameTables(api);
        return api;
    }

    private static void getConfig(Topic<Game> api) {
        var function = api.hook("get_config", "Returns the window's settings. It runs once, before the window opens.");
        function.results()
                .table("config", "Config", "The settings, or nil for the defaults.")
                .orNil();
        function.inLua();
    }

    private static void init(Topic<Game> api) {
        api.hook("init", "Runs once, before the first frame. A reload does not run it again.")
                .inLua();
    }

    private static void load(Topic<Game> api) {
        api.hook(
                        "load",
                        "Runs after `init`, and again after each reload. What it created is destroyed before it runs again.")
                .inLua();
    }

    private static void fixedUpdate(Topic<Game> api) {
        var function = api.hook(
                "fixed_update", "Runs before each step of physics. A frame can have several fixed steps, or none.");
        function.number("dt", "The length of the step, in seconds. It is 1/60 unless `set_fixed_step` changed it.");
        function.inLua();
    }

    private static void update(Topic<Game> api) {
        var function = api.hook("update", "Runs once in each frame, after the fixed steps.");
        function.table("frame", "Frame", "The frame's length, the screen's size and the input.");
        function.inLua();
    }

    private static void draw(Topic<Game> api) {
        var function = api.hook("draw", "Runs once in each frame, after `update`. Any other hook may draw too.");
        function.number(
                "alpha", "The share of the next fixed step that has passed, from 0 to 1. Use it to blend positions.");
        function.inLua();
    }

    private static void serialize(Topic<Game> api) {
        var function = api.hook("serialize", "Runs before a reload, and returns a value for `unserialize`.");
        function.results().value(ValueType.ANY, "state", "Any value that should outlast the reload.");
        function.inLua();
    }

    private static void unload(Topic<Game> api) {
        api.hook("unload", "Runs before each reload, and before `shutdown`.").inLua();
    }

    private static void unserialize(Topic<Game> api) {
        var function = api.hook(
                "unserialize",
                "Runs after the `load` hook of a reload. It is skipped if the old code had no `serialize`.");
        function.any("state", "The value that `serialize` returned.");
        function.inLua();
    }

    private static void shutdown(Topic<Game> api) {
        api.hook("shutdown", "Runs once, after the last frame.").inLua();
    }

    private static void configTable(Topic<Game> api) {
        WindowSettings defaults = WindowSettings.DEFAULT;
        api.shape("Config", "The window's settings, which `get_config` returns.")
                .integer("width", "The window's width, in pixels.")
                .orElse(defaults.width())
                .integer("height", "The window's height, in pixels.")
                .orElse(defaults.height())
                .string("title", "The window's title.")
                .orElse(defaults.title())
                .integer("target_fps", "The frame rate limit, in frames per second. 0 means no limit.")
                .orElse(defaults.targetFps())
                .integer("flags", "A sum of `FLAG_` constants.")
                .orElse(0);
    }

    private static void frameTables(Topic<Game> api) {
        api.shape("Mouse", "The state of the mouse in one frame.")
                .number("x y", "The pointer's position, in pixels.")
                .number("wheel", "How far the wheel turned in this frame. Away from the user is positive.")
                .integer("left right middle", "The button's state, as a `BUTTON_` constant.")
                .value(
                        ValueType.TABLE,
                        "buttons",
                        "The `BUTTON_` state of each button, indexed by `MOUSE_BUTTON_` constants.");
        api.shape("Keyboard", "The state of the keyboard in one frame.")
                .value(ValueType.TABLE, "keys", "The `BUTTON_` state of each key, indexed by `KEY_` constants.")
                .value(ValueType.TABLE, "pressed_keys", "A list of the keys that went down in this frame.")
                .value(
                        ValueType.TABLE,
                        "pressed_chars",
                        "A list of the Unicode code points that were typed in this frame.")
                .integer("pressed_key", "The first of `pressed_keys`, or 0 if there is none.")
                .integer("pressed_char", "The first of `pressed_chars`, or 0 if there is none.")
                .integer("num_pressed_keys", "The length of `pressed_keys`.")
                .integer("num_pressed_chars", "The length of `pressed_chars`.");
        api.shape("Frame", "The argument of `update`. The same table is filled in again for each frame.")
                .number("dt", "The frame's length, in seconds of game time.")
                .integer("screen_w screen_h", "The screen's size in pixels: the virtual size, or else the window's.")
                .table("mouse", "Mouse", "The state of the mouse.")
                .table("keyboard", "Keyboard", "The state of the keyboard.");
    }
}
