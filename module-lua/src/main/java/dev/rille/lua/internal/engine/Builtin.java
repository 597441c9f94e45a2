package dev.rille.lua.internal.engine;

import org.luaj.vm2.Varargs;

/** A function that Lua can call, written in Java. */
public interface Builtin {
    Varargs call(Arguments args);
}
