package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.LuaText;
import java.util.Locale;
import org.luaj.vm2.LuaString;

/** The functions of the entry script that the module calls. */
enum Hook {
    GET_CONFIG,
    INIT,
    LOAD,
    FIXED_UPDATE,
    UPDATE,
    DRAW,
    SERIALIZE,
    UNLOAD,
    UNSERIALIZE,
    SHUTDOWN;

    @SuppressWarnings("ImmutableEnumChecker") // Lua strings never change.
    private final LuaString key = LuaText.of(name().toLowerCase(Locale.ROOT));

    LuaString key() {
        return key;
    }
}
