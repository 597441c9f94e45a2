package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.log.LogLevel;
import java.util.Arrays;
import org.luaj.vm2.LuaValue;

final class GameBindings {
    private GameBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("The game");
        api.function("log", "Logs a message at the level info, with the file and the line.")
                .value(ValueType.ANY, "message")
                .does((game, args) -> log(game, args, LogLevel.INFO, 1));
        api.function("log", "Logs at the level \"debug\", \"info\", \"warn\" or \"error\".")
                .string("level")
                .value(ValueType.ANY, "message")
                .does((game, args) -> log(game, args, level(args.text(1)), 2));
        api.function("quit", "Ends the game after this frame.")
                .does((game, args) -> game.context().quit());
        api.function("get_time", "Game time: the sum of the frames' lengths, this one included.")
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(game.services().time().elapsed()));
        api.function("get_clock", "Real time, which never goes back.")
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(game.clock().getAsDouble()));
        api.function("get_fps", "Frames per second, over the last half second.")
                .returns()
                .number("fps")
                .gives((game, args) -> LuaValue.valueOf(game.services().time().fps()));
        api.function("set_target_fps", "Sets the frame rate to keep to. 0 is as fast as possible.")
                .integer("fps")
                .does((game, args) -> game.services().time().setTargetFps(args.integer(1)));
        api.function("set_fixed_step", "Sets the step of fixed_update and physics, which is 1/60 s at first.")
                .number("seconds")
                .does((game, args) -> game.services().time().setFixedStep(args.number(1)));
        api.function("set_time_scale", "Sets how fast game time runs from the next frame on, from 0 to 100.")
                .number("scale")
                .does((game, args) -> game.services().time().setScale(args.number(1)));
        api.function("get_time_scale", "How fast game time runs.")
                .returns()
                .number("scale")
                .gives((game, args) -> LuaValue.valueOf(game.services().time().scale()));
        api.function("set_paused", "Stops game time, fixed_update and physics. update, draw and sound go on.")
                .bool("paused")
                .does((game, args) -> game.services().time().setPaused(args.bool(1)));
        api.function("is_paused", "Tells whether game time is paused.")
                .returns()
                .bool("paused")
                .gives((game, args) -> LuaValue.valueOf(game.services().time().isPaused()));
        api.function("get_real_dt", "This frame's length, neither scaled nor paused.")
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(game.services().time().realDt()));
        api.function("is_valid", "Tells whether a value is a live handle.")
                .value(ValueType.ANY, "handle")
                .optional()
                .returns()
                .bool("valid")
                .gives((game, args) ->
                        LuaValue.valueOf(game.services().handles().isValid(asHandle(args.value(1)))));
        api.function("is_valid_strict", "The same, but false for the stand-in of a file that failed to load.")
                .value(ValueType.ANY, "handle")
                .optional()
                .returns()
                .bool("valid")
                .gives((game, args) ->
                        LuaValue.valueOf(game.services().handles().isValidStrict(asHandle(args.value(1)))));

        return api;
    }

    private static void log(Game game, CheckedArguments args, LogLevel level, int message) {
        String where = args.raw().where();
        game.context().log().write(level, where + LuaText.decode(game.lua().toText(args.value(message))));
    }

    private static LogLevel level(String name) {
        return Arrays.stream(LogLevel.values())
                .filter(level -> level.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new ArgumentException("level", "debug, info, warn or error expected, got '" + name + "'"));
    }

    private static long asHandle(LuaValue value) {
        double number = value.type() == LuaValue.TNUMBER ? value.todouble() : 0;
        return number == Math.rint(number) ? (long) number : 0;
    }
}
