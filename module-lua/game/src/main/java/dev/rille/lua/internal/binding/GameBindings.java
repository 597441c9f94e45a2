package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.log.LogLevel;
import java.util.Arrays;
import org.luaj.vm2.LuaValue;

final class GameBindings {
    private static final String EXAMPLE = """
            function update()
              if is_key_pressed(KEY_P) then set_paused(not is_paused()) end
              set_time_scale(is_key_down(KEY_SPACE) and 0.25 or 1) -- slow motion
              if get_time() > 60 then
                log("Time is up")
                quit()
              end
              draw_text(FONT_DEFAULT, ("%.1f s"):format(get_time()), 20, 20)
            end
            """;

    private static final String MESSAGE = "The value to write. It is converted as by `tostring`.";

    private GameBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "game",
                "The game and time",
                "These functions log messages, end the game, control time and check handles. Game time follows the time scale and stops during a pause. Real time does neither.");
        api.seeAlso("Writing a game", "games.md");
        api.seeAlso("Input, the window and time", "input.md");
        api.example(EXAMPLE);
        log(api);
        logAtLevel(api);
        setLogLevel(api);
        quit(api);
        getTime(api);
        getClock(api);
        getFps(api);
        setTargetFps(api);
        setFixedStep(api);
        setTimeScale(api);
        getTimeScale(api);
        setPaused(api);
        isPaused(api);
        getRealDt(api);
        isValid(api);
        isValidStrict(api);
        return api;
    }

    private static void log(Topic<Game> api) {
        var function = api.function(
                "log", "Writes a message to the log at the level `\"info\"`, with the caller's file and line.");
        var message = function.any("message", MESSAGE);
        function.does(game -> write(game, LogLevel.INFO, message));
    }

    private static void logAtLevel(Topic<Game> api) {
        var function =
                api.function("log", "Writes a message to the log at a given level, with the caller's file and line.");
        var level = level(function);
        var message = function.any("message", MESSAGE);
        function.does(game -> write(game, levelNamed(level), message));
    }

    private static void setLogLevel(Topic<Game> api) {
        var function = api.function(
                "set_log_level",
                "Sets the lowest level that is logged, for your messages and for Rille's. By default it is `\"info\"`, or `\"debug\"` with `--verbose`.");
        var level = level(function);
        function.does(game -> game.services().logging().setLevel(levelNamed(level)));
    }

    private static StringArgument level(Declaration<Game> function) {
        return function.string("level", "`\"debug\"`, `\"info\"`, `\"warn\"` or `\"error\"`.");
    }

    private static void quit(Topic<Game> api) {
        api.function("quit", "Ends the game after this frame.")
                .does(game -> game.context().quit());
    }

    private static void getTime(Topic<Game> api) {
        api.function(
                        "get_time",
                        "Returns the game time since the start. It is the sum of the frames' lengths, including this frame.")
                .returnsNumber(
                        "seconds",
                        "The game time, in seconds.",
                        game -> time(game).elapsed());
    }

    private static void getClock(Topic<Game> api) {
        api.function("get_clock", "Returns the real time since the start. It never goes backwards.")
                .returnsNumber(
                        "seconds",
                        "The real time, in seconds.",
                        game -> game.clock().getAsDouble());
    }

    private static void getFps(Topic<Game> api) {
        api.function("get_fps", "Returns the frame rate, averaged over the last half second.")
                .returnsNumber(
                        "fps",
                        "The frame rate, in frames per second.",
                        game -> time(game).fps());
    }

    private static void setTargetFps(Topic<Game> api) {
        var function = api.function("set_target_fps", "Sets the frame rate limit. By default it is 60.");
        var fps = function.integer("fps", "The limit in frames per second, up to 100,000. 0 means no limit.");
        function.does(game -> time(game).setTargetFps(fps.get()));
    }

    private static void setFixedStep(Topic<Game> api) {
        var function = api.function(
                "set_fixed_step",
                "Sets the length of the step that `fixed_update` and physics share. By default it is 1/60 of a second.");
        var seconds = function.number("seconds", "The length in seconds, from 0.001 to 1.");
        function.does(game -> time(game).setFixedStep(seconds.exact()));
    }

    private static void setTimeScale(Topic<Game> api) {
        var function = api.function("set_time_scale", "Sets how fast game time runs, from the next frame on.");
        var scale = function.number("scale", "The speed, from 0 to 100. 1 is normal and 0.5 is half speed.");
        function.does(game -> time(game).setScale(scale.exact()));
    }

    private static void getTimeScale(Topic<Game> api) {
        api.function("get_time_scale", "Returns how fast game time runs.")
                .returnsNumber(
                        "scale", "The speed. 1 is normal.", game -> time(game).scale());
    }

    private static void setPaused(Topic<Game> api) {
        var function = api.function(
                "set_paused",
                "Pauses or resumes game time. A pause stops `fixed_update`, physics and animation, while `update`, `draw` and audio continue.");
        var paused = function.bool("paused", "True to pause, false to resume.");
        function.does(game -> time(game).setPaused(paused.get()));
    }

    private static void isPaused(Topic<Game> api) {
        api.function("is_paused", "Returns whether game time is paused.")
                .returnsBoolean(
                        "paused", "True during a pause.", game -> time(game).isPaused());
    }

    private static void getRealDt(Topic<Game> api) {
        api.function(
                        "get_real_dt",
                        "Returns this frame's length in real time. The time scale and a pause do not change it.")
                .returnsNumber(
                        "seconds",
                        "The frame's length, in seconds.",
                        game -> time(game).realDt());
    }

    private static void isValid(Topic<Game> api) {
        var function = api.function(
                "is_valid", "Returns whether a value is the handle of a resource that has not been destroyed.");
        var handle = function.any("handle", "The value to check.").orNil();
        function.returnsBoolean(
                "valid",
                "True for a live handle.",
                game -> game.services().handles().isValid(asHandle(handle.get())));
    }

    private static void isValidStrict(Topic<Game> api) {
        var function = api.function(
                "is_valid_strict",
                "Returns whether a value is a live handle whose file loaded. Unlike `is_valid`, it returns false for the stand-in of a file that failed to load.");
        var handle = function.any("handle", "The value to check.").orNil();
        function.returnsBoolean(
                "valid",
                "True for a live handle that is not a stand-in.",
                game -> game.services().handles().isValidStrict(asHandle(handle.get())));
    }

    private static void write(Game game, LogLevel level, ValueArgument message) {
        String where = message.where();
        game.context().log().write(level, where + LuaText.decode(game.lua().toText(message.get())));
    }

    private static LogLevel levelNamed(StringArgument name) {
        return Arrays.stream(LogLevel.values())
                .filter(level -> level.name().equalsIgnoreCase(name.get()))
                .findFirst()
                .orElseThrow(() -> name.error("debug, info, warn or error expected, got '" + name.get() + "'"));
    }

    private static long asHandle(LuaValue value) {
        double number = value.type() == LuaValue.TNUMBER ? value.todouble() : 0;
        return number == Math.rint(number) ? (long) number : 0;
    }

    private static Time time(Game game) {
        return game.services().time();
    }
}
