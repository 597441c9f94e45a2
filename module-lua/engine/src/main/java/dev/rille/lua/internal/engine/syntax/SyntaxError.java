package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.value.LuaText;
import org.luaj.vm2.LuaString;

/** Source that is not Lua. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final transient LuaString description;

    SyntaxError(int line, LuaString description) {
        super(LuaText.decode(description), null, false, false);
        this.line = line;
        this.description = description;
    }

    public int line() {
        return line;
    }

    /** The message without its place. It may quote bytes that are not UTF-8. */
    public LuaString description() {
        return description;
    }
}
