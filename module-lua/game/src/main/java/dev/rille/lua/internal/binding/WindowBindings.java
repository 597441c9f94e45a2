package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.platform.WindowFlag;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.joml.Vector2ic;
import org.luaj.vm2.LuaValue;

final class WindowBindings {
    private static final List<CursorMode> CURSOR_MODES = List.of(CursorMode.values());

    private WindowBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("The window");
        declareGeometry(api);
        api.function("set_window_title", "Sets the title.")
                .string("title")
                .does((game, args) -> window(game).setTitle(args.text(1)));
        api.function("get_window_title", "The title.")
                .returns()
                .string("title")
                .gives((game, args) -> LuaText.of(window(game).title()));
        api.function("set_window_icon", "Sets the icon from a texture.")
                .handle(HandleKind.TEXTURE)
                .does((game, args) -> window(game).setIcon(args.handle(1)));
        api.function("is_window_focused", "Tells whether the window has the focus.")
                .returns()
                .bool("focused")
                .gives((game, args) -> LuaValue.valueOf(game.services().input().isFocused()));
        api.function(
                        "set_exit_key",
                        "Sets the key that asks to close the window, at first KEY_ESCAPE. Without one, no key does.")
                .integer("key")
                .optional()
                .does((game, args) -> window(game).setExitKey(args.integer(1)));
        api.function("refuse_close", "Keeps the game running. Call it from a listener of window.close.")
                .does((game, args) -> window(game).refuseClose());
        api.function("set_cursor_mode", "Shows, hides or captures the pointer.")
                .integer("mode")
                .does((game, args) -> window(game).setCursorMode(args.choice(1, CURSOR_MODES)));
        api.function("get_cursor_mode", "What the pointer does.")
                .returns()
                .integer("mode")
                .gives((game, args) ->
                        LuaValue.valueOf(CURSOR_MODES.indexOf(window(game).cursorMode())));
        api.function("get_clipboard", "The text on the clipboard, which may be empty.")
                .returns()
                .string("text")
                .gives((game, args) -> LuaText.of(window(game).clipboard()));
        api.function("set_clipboard", "Puts text on the clipboard.")
                .string("text")
                .does((game, args) -> window(game).setClipboard(args.text(1)));
        api.function("take_screenshot", "Writes this frame, once it is drawn, as a PNG in the save folder.")
                .string("path")
                .does((game, args) -> screenshot(game, args.text(1)));
        api.choices("CURSOR_", CursorMode.class, "Cursor modes:").meaning(Meanings::of);
        api.constants("FLAG_", WindowFlag.class, WindowFlag::bit, "Window flags, to add up in get_config:")
                .meaning(Meanings::of);
        api.shape("Monitor", "What get_monitor gives.")
                .field(ValueType.STRING, "name", "As the system calls it.")
                .field(ValueType.INTEGER, "x y", "Its top left corner on the desktop.")
                .field(ValueType.INTEGER, "width height", "Its resolution.")
                .field(ValueType.INTEGER, "refresh_rate", "In hertz.");
        api.shape("WindowSize", "The payload of window.resize.")
                .field(ValueType.INTEGER, "width height", "The new size.");
        return api;
    }

    private static void declareGeometry(Topic<Game> api) {
        api.function("get_window_size", "The size in the game's pixels.")
                .returns()
                .integer("width", "height")
                .gives((game, args) -> Results.numbers(
                        game.services().screen().width(),
                        game.services().screen().height()));
        api.function("set_window_size", "Sets the size. A window in full screen takes it when it leaves.")
                .integer("width", "height")
                .does((game, args) -> window(game).setSize(args.integer(1), args.integer(2)));
        api.function("set_window_min_size", "Sets the smallest size that the user can drag it to.")
                .integer("width", "height")
                .does((game, args) -> window(game).setMinimumSize(args.integer(1), args.integer(2)));
        api.function("get_window_position", "The top left corner on the desktop.")
                .returns()
                .integer("x", "y")
                .gives((game, args) -> {
                    Vector2ic position = window(game).position();
                    return Results.numbers(position.x(), position.y());
                });
        api.function("set_window_position", "Moves the top left corner.")
                .integer("x", "y")
                .does((game, args) -> window(game).setPosition(args.integer(1), args.integer(2)));
        api.function("set_fullscreen", "Fills a monitor, counted from 0, or goes back to being a window.")
                .bool("fullscreen")
                .integer("monitor")
                .optional()
                .does((game, args) -> window(game).setFullscreen(args.bool(1), args.integer(2)));
        api.function("is_fullscreen", "Tells whether it fills a monitor.")
                .returns()
                .bool("fullscreen")
                .gives((game, args) -> LuaValue.valueOf(window(game).isFullscreen()));
        api.function("get_monitor_count", "Counts the monitors. A headless run has none.")
                .returns()
                .integer("count")
                .gives((game, args) -> LuaValue.valueOf(window(game).monitors().size()));
        api.function("get_monitor", "A monitor, or nil. The primary one is 0.")
                .integer("monitor")
                .optional()
                .returns()
                .table("monitor", "Monitor")
                .optional()
                .gives((game, args) -> monitor(game, args.integer(1)));
        api.function("get_pixel_density", "The display's pixels for each of the game's.")
                .returns()
                .number("density")
                .gives((game, args) -> LuaValue.valueOf(window(game).pixelDensity()));
    }

    private static LuaValue monitor(Game game, int index) {
        List<Monitor> monitors = window(game).monitors();
        if (index < 0 || index >= monitors.size()) {
            return LuaValue.NIL;
        }
        Monitor monitor = monitors.get(index);
        return game.values()
                .toLua(Map.of(
                        "name",
                        monitor.name(),
                        "x",
                        monitor.x(),
                        "y",
                        monitor.y(),
                        "width",
                        monitor.width(),
                        "height",
                        monitor.height(),
                        "refresh_rate",
                        monitor.refreshRate()));
    }

    private static void screenshot(Game game, String path) {
        StoredFile file;
        try {
            file = game.saveFiles().writable(path);
        } catch (IOException e) {
            throw new ArgumentException("path", path + ": " + e.getMessage());
        }
        window(game).onDrawn(frame -> {
            try {
                file.write(frame.toPng());
            } catch (IOException e) {
                game.context().log().error("The screenshot " + path + " could not be written: " + e.getMessage());
            }
        });
    }

    private static Window window(Game game) {
        return game.services().window();
    }
}
