package dev.rille.lua.internal.engine.syntax;

import org.luaj.vm2.LuaString;

/** A local variable. */
public final class Variable {
    private final LuaString name;
    private boolean captured;

    Variable(LuaString name) {
        this.name = name;
    }

    public LuaString name() {
        return name;
    }

    /** Tells whether an inner function uses it. That is known only when its scope has been read. */
    public boolean isCaptured() {
        return captured;
    }

    public void capture() {
        captured = true;
    }
}
