package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.platform.Window;

/** The size of the window and of the virtual screen, on the page of {@link WindowBindings}. */
final class WindowSizeBindings {
    static final Choices<Scaling> SCALINGS = new Choices<>("SCALING_", Scaling.class);

    private WindowSizeBindings() {}

    static void declare(Topic<Game> api) {
        getWindowSize(api);
        setWindowSize(api);
        setWindowMinSize(api);
        setWindowAspectRatio(api);
        setVirtualSize(api);
        getScreenSize(api);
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

    private static Window window(Game game) {
        return game.services().window();
    }
}
