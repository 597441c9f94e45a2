package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaValue;

/** Reads the table that {@code get_config} returns. */
final class GameConfig {
    private static final List<String> FIELDS = List.of("width", "height", "title", "target_fps", "flags");

    private GameConfig() {}

    static WindowSettings apply(LuaValue config, WindowSettings defaults, Consumer<String> warnings) {
        if (config.isnil()) {
            return defaults;
        }
        if (!config.istable()) {
            throw new ArgumentException("result", "table expected, got " + config.typename());
        }
        for (LuaValue key : config.checktable().keys()) {
            if (!FIELDS.contains(key.tojstring())) {
                warnings.accept("'" + key.tojstring() + "' is not one of " + String.join(", ", FIELDS));
            }
        }
        WindowSettings settings = defaults.withSize(
                        integer(config, "width", defaults.width()), integer(config, "height", defaults.height()))
                .withTargetFps(integer(config, "target_fps", defaults.targetFps()));
        if (isGiven(config, "title", LuaValue.TSTRING)) {
            settings = settings.withTitle(LuaText.decode(config.rawget("title").checkstring()));
        }
        return isGiven(config, "flags", LuaValue.TNUMBER)
                ? settings.withFlags(flags(config.rawget("flags").toint()))
                : settings;
    }

    private static Set<WindowFlag> flags(int bits) {
        return Arrays.stream(WindowFlag.values())
                .filter(flag -> (bits & flag.bit()) != 0)
                .collect(Collectors.toSet());
    }

    private static int integer(LuaValue config, String field, int fallback) {
        return isGiven(config, field, LuaValue.TNUMBER)
                ? (int) config.rawget(field).todouble()
                : fallback;
    }

    private static boolean isGiven(LuaValue config, String field, int type) {
        LuaValue value = config.rawget(field);
        if (!value.isnil() && value.type() != type) {
            throw new ArgumentException(field, LuaValue.TYPE_NAMES[type] + " expected, got " + value.typename());
        }
        return !value.isnil();
    }
}
