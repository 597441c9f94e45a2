package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.InternalValue;

/** In place of a call's results: the error at which a region has saved its registers, for the interpreter to throw on. */
public final class Thrown extends InternalValue {
    final ScriptError error;

    public Thrown(ScriptError error) {
        this.error = error;
    }
}
