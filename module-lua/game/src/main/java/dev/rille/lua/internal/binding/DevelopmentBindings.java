package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.debug.FrameStats;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.Arrays;
import org.luaj.vm2.LuaValue;

final class DevelopmentBindings {
    private DevelopmentBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Reloading and debugging");
        api.function(
                        "keep",
                        "Calls make() the first time, and gives that value, with the resources it made, ever after.")
                .string("name")
                .value(ValueType.FUNCTION, "make")
                .returns()
                .value(ValueType.ANY, "value")
                .gives((game, args) -> game.code().keep(args.raw().string(1), args.value(2)));
        api.function("restart", "Starts the game anew in the same window, after this frame. F5 does the same.")
                .does((game, args) -> game.services().restarts().restart());
        api.function(
                        "replay",
                        "Restarts the game after this frame, and plays this run's input again, up to now or to that many seconds ago. Shift+F5 does the same.")
                .number("seconds_back")
                .orElse(0)
                .does((game, args) -> game.services().restarts().replay(args.number(1)));
        api.function(
                        "set_restart_keys",
                        "Turns F5 and Shift+F5 on or off. By default they are on while reloading is on.")
                .bool("enabled")
                .does((game, args) -> game.services().restarts().setKeysEnabled(args.bool(1)));
        api.function("set_debug_overlay", "Shows or hides the frame rate, the last frame's costs and the live handles.")
                .bool("shown")
                .does((game, args) -> game.services().debug().setShown(args.bool(1)));
        api.function("is_debug_overlay_shown", "Tells whether the debug overlay is shown.")
                .returns()
                .bool("shown")
                .gives((game, args) -> LuaValue.valueOf(game.services().debug().isShown()));
        api.function(
                        "set_debug_overlay_position",
                        "Sets the debug overlay's top left corner, its font and its line height.")
                .number("x", "y")
                .handle(HandleKind.FONT)
                .optional()
                .number("size")
                .orElse(16)
                .does((game, args) -> game.services()
                        .debug()
                        .place(args.real(1), args.real(2), fontOrDefault(args, 3), args.real(4)));
        api.function(
                        "set_debug_overlay_key",
                        "Sets the key that switches the overlay, or 0 for none. It is F3 while reloading is on.")
                .integer("key")
                .does((game, args) -> game.services().debug().setKey(args.integer(1)));
        api.function("draw_fps", "Draws the frame rate alone, as text.")
                .number("x", "y")
                .handle(HandleKind.FONT)
                .optional()
                .number("size")
                .orElse(20)
                .color("color")
                .does((game, args) -> game.services()
                        .fonts()
                        .draw(
                                fontOrDefault(args, 3),
                                Math.round(game.services().time().fps()) + " FPS",
                                args.real(1),
                                args.real(2),
                                args.real(4),
                                1,
                                args.handle(5)));
        api.function("get_frame_stats", "What the last frame cost.")
                .returns()
                .table("stats", "FrameStats")
                .gives((game, args) -> stats(game.services()));
        api.shape("FrameStats", "What get_frame_stats gives.")
                .field(ValueType.NUMBER, "script_time", "The seconds that scripts and physics took.")
                .field(ValueType.NUMBER, "drain_time", "The seconds that drawing and mixing took.")
                .field(ValueType.INTEGER, "draw_calls commands", "The count, without the overlay's.")
                .field(ValueType.TABLE, "handles", "The number of live handles, by the name of their kind.");
        return api;
    }

    private static long fontOrDefault(CheckedArguments args, int index) {
        return args.handle(index) == 0 ? Fonts.DEFAULT : args.handle(index);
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
