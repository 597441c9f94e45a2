package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.platform.WindowFlag;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.joml.Vector2ic;
import org.luaj.vm2.LuaValue;

final class WindowBindings {
    private static final String EXAMPLE = """
            function get_config()
              return { flags = FLAG_WINDOW_RESIZABLE + FLAG_VSYNC_HINT }
            end

            function update()
              if is_key_pressed(KEY_F11) then set_fullscreen(not is_fullscreen()) end
              local width, height = get_window_size()
              set_window_title(width .. " by " .. height)
            end
            """;

    private static final Choices<Scaling> SCALINGS = new Choices<>("SCALING_", Scaling.class);

    private WindowBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "window",
                "The window and the system",
                "Sizes are in the game's pixels, which can be larger than the display's pixels. Set the window's first size and its flags in `get_config`.");
        api.seeAlso("Input, the window and time", "input.md");
        api.seeAlso("Pixel art and post-processing", "pixel-art.md");
        api.example(EXAMPLE);
        getWindowSize(api);
        setWindowSize(api);
        setWindowMinSize(api);
        setWindowAspectRatio(api);
        setVirtualSize(api);
        getScreenSize(api);
        getWindowPosition(api);
        setWindowPosition(api);
        setFullscreen(api);
        isFullscreen(api);
        getMonitorCount(api);
        getMonitor(api);
        getCurrentMonitor(api);
        setVsync(api);
        isVsyncEnabled(api);
        getPixelDensity(api);
        setWindowTitle(api);
        getWindowTitle(api);
        setWindowIcon(api);
        isWindowFocused(api);
        setExitKey(api);
        refuseClose(api);
        CursorBindings.declare(api);
        getClipboard(api);
        setClipboard(api);
        takeScreenshot(api);
        SystemBindings.declare(api);
        api.constants(SCALINGS, "The ways to enlarge a virtual screen, for `set_virtual_size`.")
                .describedBy(ConstantDescriptions::of);
        api.constants(
                        "FLAG_",
                        WindowFlag.class,
                        WindowFlag::bit,
                        "Window flags. Add them together for the `flags` field that `get_config` returns.")
                .describedBy(ConstantDescriptions::of);
        api.shape("Monitor", "The description of a monitor, which `get_monitor` returns.")
                .string("name", "The name that the system gives the monitor.")
                .integer("x y", "The monitor's top left corner, in desktop pixels.")
                .integer("width height", "The monitor's resolution, in pixels.")
                .integer("refresh_rate", "The refresh rate, in hertz.");
        api.shape("WindowSize", "The payload of the `window.resize` event.")
                .integer("width height", "The new size, in pixels.");
        api.shape("DroppedFile", "The payload of the `window.drop` event.")
                .string("name", "The file's name, without its folder.")
                .string(
                        "path",
                        "A path for `read_file`, `load_texture` and the other functions that read the game's files.");
        return api;
    }

    private static void getWindowSize(Topic<Game> api) {
        var function = api.function(
                "get_window_size", "Returns the size of the window's drawing area, whatever the virtual size.");
        function.results().integer("width height", "The size, in pixels.");
        function.returns(game ->
                Results.numbers(window(game).size().width(), window(game).size().height()));
    }

    private static void setWindowSize(Topic<Game> api) {
        var function = api.function(
                "set_window_size",
                "Resizes the window. In full screen, the size applies when the window leaves full screen.");
        var width = function.integer("width", "The width in pixels, from 1 to 16,384.");
        var height = function.integer("height", "The height in pixels, from 1 to 16,384.");
        function.does(game -> window(game).setSize(width.get(), height.get()));
    }

    private static void setWindowMinSize(Topic<Game> api) {
        var function = api.function(
                "set_window_min_size", "Sets the smallest size to which the player can resize the window.");
        var width = function.integer("width", "The least width, in pixels.");
        var height = function.integer("height", "The least height, in pixels.");
        function.does(game -> window(game).setMinimumSize(width.get(), height.get()));
    }

    private static void setWindowAspectRatio(Topic<Game> api) {
        var function = api.function(
                "set_window_aspect_ratio",
                "Keeps the window in a ratio, such as 16 by 9, while the player resizes it. With no arguments, or with 0 by 0, it can take any shape again.");
        var width = function.integer("width", "The width's share, from 1 to 16,384.")
                .orElse(0);
        var height = function.integer("height", "The height's share, from 1 to 16,384.")
                .orElse(0);
        function.does(game -> {
            if (width.get() != 0 || height.get() != 0) {
                window(game).setAspectRatio(width.get(), height.get());
            } else {
                window(game).removeAspectRatio();
            }
        });
    }

    private static void getCurrentMonitor(Topic<Game> api) {
        api.function("get_current_monitor", "Returns which monitor shows most of the window.")
                .returnsInteger(
                        "monitor",
                        "An index for `get_monitor` and `set_fullscreen`. It is 0 in a headless run, and for a window on Wayland.",
                        game -> window(game).currentMonitor());
    }

    private static void setVsync(Topic<Game> api) {
        var function = api.function(
                "set_vsync",
                "Sets whether frames wait for the monitor's refresh. The limit of `set_target_fps` still applies.");
        var enabled = function.bool("enabled", "True to wait.");
        function.does(game -> window(game).setVsync(enabled.get()));
    }

    private static void isVsyncEnabled(Topic<Game> api) {
        api.function("is_vsync_enabled", "Returns whether vsync is on, by `set_vsync` or `FLAG_VSYNC_HINT`.")
                .returnsBoolean(
                        "enabled",
                        "True if the game has asked for vsync. A driver's settings can overrule that.",
                        game -> window(game).isVsyncEnabled());
    }

    private static void setVirtualSize(Topic<Game> api) {
        var function = api.function(
                "set_virtual_size",
                "Draws the game at a fixed size, scaled to the window and centred between black bars. The mouse, `frame.screen_w` and `frame.screen_h` follow. With no arguments, or with 0 by 0, the game draws at the window's size again.");
        var width = function.integer("width", "The width in pixels, from 1 to 4,096.")
                .orElse(0);
        var height = function.integer("height", "The height in pixels, from 1 to 4,096.")
                .orElse(0);
        var scaling =
                function.choice("scaling", SCALINGS, "A `SCALING_` constant.").orElse(Scaling.WHOLE);
        function.does(game -> {
            if (width.get() != 0 || height.get() != 0) {
                window(game).setVirtualSize(width.get(), height.get(), scaling.get());
            } else {
                window(game).removeVirtualSize();
            }
        });
    }

    private static void getScreenSize(Topic<Game> api) {
        var function = api.function(
                "get_screen_size", "Returns the size that the game draws at: the virtual size, or else the window's.");
        function.results().integer("width height", "The size, in pixels.");
        function.returns(game -> Results.numbers(
                game.services().screen().width(), game.services().screen().height()));
    }

    private static void getWindowPosition(Topic<Game> api) {
        var function = api.function("get_window_position", "Returns the window's position on the desktop.");
        function.results().integer("x y", "The top left corner, in desktop pixels.");
        function.returns(game -> {
            Vector2ic position = window(game).position();
            return Results.numbers(position.x(), position.y());
        });
    }

    private static void setWindowPosition(Topic<Game> api) {
        var function = api.function("set_window_position", "Moves the window on the desktop. Wayland ignores this.");
        var x = function.integer("x", "The left edge, in desktop pixels.");
        var y = function.integer("y", "The top edge, in desktop pixels.");
        function.does(game -> window(game).setPosition(x.get(), y.get()));
    }

    private static void setFullscreen(Topic<Game> api) {
        var function = api.function(
                "set_fullscreen",
                "Switches between full screen and a window. Full screen keeps the monitor's resolution.");
        var fullscreen = function.bool("fullscreen", "True for full screen, false for a window.");
        var monitor = monitorIndex(function);
        function.does(game -> window(game).setFullscreen(fullscreen.get(), monitor.get()));
    }

    private static void isFullscreen(Topic<Game> api) {
        api.function("is_fullscreen", "Returns whether the window is in full screen.")
                .returnsBoolean(
                        "fullscreen",
                        "True in full screen.",
                        game -> window(game).isFullscreen());
    }

    private static void getMonitorCount(Topic<Game> api) {
        api.function("get_monitor_count", "Returns the number of monitors.")
                .returnsInteger(
                        "count",
                        "The number of monitors. A headless run has none.",
                        game -> window(game).monitors().size());
    }

    private static void getMonitor(Topic<Game> api) {
        var function = api.function("get_monitor", "Returns a monitor's name, position, resolution and refresh rate.");
        var index = monitorIndex(function);
        function.results()
                .table("monitor", "Monitor", "A new table, or nil if there is no such monitor.")
                .orNil();
        function.returns(game -> monitor(game, index.get()));
    }

    private static void getPixelDensity(Topic<Game> api) {
        api.function(
                        "get_pixel_density",
                        "Returns how many of the frame's pixels make one pixel of the game. It is above 1 on a HiDPI display with `FLAG_WINDOW_HIGHDPI`.")
                .returnsNumber(
                        "density",
                        "The ratio, along one axis.",
                        game -> window(game).pixelDensity());
    }

    private static void setWindowTitle(Topic<Game> api) {
        var function = api.function("set_window_title", "Sets the window's title.");
        var title = function.string("title", "The title, in UTF-8.");
        function.does(game -> window(game).setTitle(title.get()));
    }

    private static void getWindowTitle(Topic<Game> api) {
        api.function("get_window_title", "Returns the window's title.")
                .returnsString(
                        "title", "The title, in UTF-8.", game -> window(game).title());
    }

    private static void setWindowIcon(Topic<Game> api) {
        var function = api.function("set_window_icon", "Sets the window's icon. macOS and Wayland ignore it.");
        var texture = function.handle(
                "texture", TEXTURE, "The icon, at most 1,024 pixels wide and high. It cannot be a canvas.");
        function.does(game -> window(game).setIcon(texture.get()));
    }

    private static void isWindowFocused(Topic<Game> api) {
        api.function("is_window_focused", "Returns whether the window has the keyboard focus.")
                .returnsBoolean(
                        "focused",
                        "True while it has the focus.",
                        game -> game.services().input().isFocused());
    }

    private static void setExitKey(Topic<Game> api) {
        var function = api.function(
                "set_exit_key", "Sets the key that asks to close the window. Until you call this, it is `KEY_ESCAPE`.");
        var key = function.integer("key", "A `KEY_` constant, or 0 for no key.").orElse(0);
        function.does(game -> window(game).setExitKey(key.get()));
    }

    private static void refuseClose(Topic<Game> api) {
        api.function(
                        "refuse_close",
                        "Keeps the game running after the player has asked to close it. Call it from a listener of the `window.close` event.")
                .does(game -> window(game).refuseClose());
    }

    private static void getClipboard(Topic<Game> api) {
        api.function("get_clipboard", "Returns the text on the clipboard.")
                .returnsString(
                        "text",
                        "The text in UTF-8, which may be empty.",
                        game -> window(game).clipboard());
    }

    private static void setClipboard(Topic<Game> api) {
        var function = api.function("set_clipboard", "Puts text on the clipboard.");
        var text = function.string("text", "The text, in UTF-8.");
        function.does(game -> window(game).setClipboard(text.get()));
    }

    private static void takeScreenshot(Topic<Game> api) {
        var function =
                api.function("take_screenshot", "Writes this frame to a PNG file, once the frame has been drawn.");
        var path = function.string("path", "The file's path inside the save folder, such as `\"shot.png\"`.");
        function.does(game -> screenshot(game, path.get()));
    }

    private static IntegerArgument monitorIndex(Declaration<Game> function) {
        return function.integer("monitor", "The monitor's index. The primary monitor is 0.")
                .orElse(0);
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
