package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.FONT;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.debug.FrameStats;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.Arrays;

final class DevelopmentBindings {
    private static final String EXAMPLE = """
            local seed = keep("seed", function() return math.random(1000) end)
            set_debug_overlay(true)

            function draw()
              draw_text(FONT_DEFAULT, ("seed %d, %d draw calls"):format(seed, get_frame_stats().draw_calls), 20, 560)
              draw_fps(700, 10)
            end
            """;

    private DevelopmentBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "debugging",
                "Reloading and debugging",
                "These functions help while you work on a game. They keep values through reloads, restart the game, and show what a frame costs.");
        api.seeAlso("Hot reload", "hot-reload.md");
        api.seeAlso("Restart and replay", "restart.md");
        api.example(EXAMPLE);
        keep(api);
        restart(api);
        replay(api);
        setRestartKeys(api);
        setDebugOverlay(api);
        isDebugOverlayShown(api);
        setDebugOverlayPosition(api);
        setDebugOverlayKey(api);
        drawFps(api);
        getFrameStats(api);
        api.shape("FrameStats", "The figures that `get_frame_stats` returns.")
                .number("script_time", "The time that scripts and physics took, in seconds.")
                .number("drain_time", "The time that drawing and mixing took, in seconds.")
                .integer("draw_calls", "The number of OpenGL draw calls, without those of the debug overlay.")
                .integer("commands", "The number of draw and audio commands, without those of the debug overlay.")
                .value(ValueType.TABLE, "handles", "The number of live handles of each kind, as in `handles.texture`.");
        return api;
    }

    private static void keep(Topic<Game> api) {
        var function = api.function(
                "keep",
                "Creates a value once, and returns that value from then on. No reload changes the value, or destroys the resources that were created with it.");
        var name = function.string("name", "The name under which the value is kept.");
        var make = function.function("make", "A function that returns the value. It is called only the first time.");
        function.results().value(ValueType.ANY, "value", "What `make` returned.");
        function.returns(game -> game.code().keep(name.bytes(), make.get()));
    }

    private static void restart(Topic<Game> api) {
        api.function("restart", "Restarts the game in the same window, after this frame. F5 does the same.")
                .does(game -> game.services().restarts().restart());
    }

    private static void replay(Topic<Game> api) {
        var function = api.function(
                "replay",
                "Restarts the game after this frame, and plays this run's input again. Shift+F5 does the same.");
        var secondsBack = function.number(
                        "seconds_back", "How many seconds before the present moment the replay stops.")
                .orElse(0);
        function.does(game -> game.services().restarts().replay(secondsBack.exact()));
    }

    private static void setRestartKeys(Topic<Game> api) {
        var function = api.function(
                "set_restart_keys",
                "Turns the keys that restart, replay, pause and step (F5, Shift+F5, F7 and F8) on or off. By default they are on while reloading is on.");
        var enabled = function.bool("enabled", "True to let the keys restart and replay the game.");
        function.does(game -> game.services().restarts().setKeysEnabled(enabled.get()));
    }

    private static void setDebugOverlay(Topic<Game> api) {
        var function = api.function(
                "set_debug_overlay",
                "Shows or hides the debug overlay. It lists the frame rate, the last frame's costs and the live handles.");
        var shown = function.bool("shown", "True to show the overlay.");
        function.does(game -> game.services().debug().setShown(shown.get()));
    }

    private static void isDebugOverlayShown(Topic<Game> api) {
        api.function("is_debug_overlay_shown", "Returns whether the debug overlay is shown.")
                .returnsBoolean(
                        "shown",
                        "True while it is shown.",
                        game -> game.services().debug().isShown());
    }

    private static void setDebugOverlayPosition(Topic<Game> api) {
        var function = api.function(
                "set_debug_overlay_position", "Sets the debug overlay's position and font. By default it is at 8, 8.");
        var at = function.vector2("x", "y", "The overlay's top left corner, in pixels.");
        var font = optionalFont(function);
        var size = function.number("size", "The line height in pixels, from 1 to 512.")
                .orElse(16);
        function.does(game -> game.services().debug().place(at.x(), at.y(), font.get(), size.get()));
    }

    private static void setDebugOverlayKey(Topic<Game> api) {
        var function = api.function(
                "set_debug_overlay_key",
                "Sets the key that shows and hides the debug overlay. By default it is F3 while reloading is on, and none otherwise.");
        var key = function.integer("key", "A `KEY_` constant, or 0 for no key.");
        function.does(game -> game.services().debug().setKey(key.get()));
    }

    private static void drawFps(Topic<Game> api) {
        var function = api.function("draw_fps", "Draws the frame rate as text, such as \"60 FPS\".");
        var at = function.vector2("x", "y", "The text's top left corner, in pixels.");
        var font = optionalFont(function);
        var size = function.number("size", "The line height, in pixels.").orElse(20);
        var color = function.color("color", "The text's colour.");
        function.does(game -> {
            String text = Math.round(game.services().time().fps()) + " FPS";
            game.services().fonts().draw(font.get(), text, at.x(), at.y(), size.get(), 1, color.get());
        });
    }

    private static void getFrameStats(Topic<Game> api) {
        var function = api.function("get_frame_stats", "Returns what the last frame cost.");
        function.results().table("stats", "FrameStats", "A new table with the figures.");
        function.returns(game -> stats(game.services()));
    }

    private static HandleArgument optionalFont(Declaration<Game> function) {
        return function.handle("font", FONT, "The font to draw with.").orElse(Fonts.DEFAULT, "FONT_DEFAULT");
    }

    private static Table stats(Services services) {
        Table handles = new Table();
        Arrays.stream(HandleKind.values())
                .forEach(kind -> handles.rawset(kind.label(), services.handles().count(kind)));
        FrameStats last = services.debug().stats();
        Table stats = new Table();
        stats.rawset("script_time", last.scriptTime());
        stats.rawset("drain_time", last.drainTime());
        stats.rawset("draw_calls", last.drawCalls());
        stats.rawset("commands", last.commands());
        stats.rawset("handles", handles);
        return stats;
    }
}
