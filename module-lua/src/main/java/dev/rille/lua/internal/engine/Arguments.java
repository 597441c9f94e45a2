package dev.rille.lua.internal.engine;

import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The arguments of a call from Lua to Java, counted from 1. */
public final class Arguments {
    private final LuaState lua;
    private final Varargs values;

    Arguments(LuaState lua, Varargs values) {
        this.lua = lua;
        this.values = values;
    }

    public int count() {
        return values.narg();
    }

    public LuaValue get(int index) {
        return values.arg(index);
    }

    public boolean isNil(int index) {
        return values.isnil(index);
    }

    public boolean isNumber(int index) {
        return values.isnumber(index);
    }

    public double number(int index) {
        return values.checkdouble(index);
    }

    public LuaString string(int index) {
        return values.checkstring(index);
    }

    public String text(int index) {
        return LuaText.decode(string(index));
    }

    /** The caller's file and line, as in {@code "main.lua:3: "}. */
    public String where() {
        return lua.where();
    }

    public RuntimeException error(String message) {
        return new LuaError(message);
    }
}
