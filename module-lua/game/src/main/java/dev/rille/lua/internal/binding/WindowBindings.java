package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.platform.WindowFlag;
import java.io.IOException;
import org.joml.Vector2ic;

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

    private WindowBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "window",
                "The window and the system",
                "Sizes are in the game's pixels, which can be larger than the display's pixels. Set the window's first size and its flags in `get_config`.");
        api.seeAlso("Input, the window and time", "input.md");
        api.seeAlso("Pixel art and post-processing", "pixel-art.md");
        api.example(EXAMPLE);
        WindowSizeBindings.declare(api);
        getWindowPosition(api);
        setWindowPosition(api);
        MonitorBindings.declare(api);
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
        api.constants(WindowSizeBindings.SCALINGS, "The ways to enlarge a virtual screen, for `set_virtual_size`.")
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
