package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.platform.Window;
import java.util.List;
import java.util.Map;
import org.luaj.vm2.LuaValue;

/** Monitors, full screen and vsync, on the page of {@link WindowBindings}. */
final class MonitorBindings {
    private MonitorBindings() {}

    static void declare(Topic<Game> api) {
        setFullscreen(api);
        isFullscreen(api);
        getMonitorCount(api);
        getMonitor(api);
        getCurrentMonitor(api);
        setVsync(api);
        isVsyncEnabled(api);
        getPixelDensity(api);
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

    private static void getPixelDensity(Topic<Game> api) {
        api.function(
                        "get_pixel_density",
                        "Returns how many of the frame's pixels make one pixel of the game. It is above 1 on a HiDPI display with `FLAG_WINDOW_HIGHDPI`.")
                .returnsNumber(
                        "density",
                        "The ratio, along one axis.",
                        game -> window(game).pixelDensity());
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

    private static Window window(Game game) {
        return game.services().window();
    }
}
