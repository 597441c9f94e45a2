package dev.rille.lua.internal.engine.value;

import org.luaj.vm2.LuaValue;

/** Something that the engine keeps where values go, and that no script ever sees. */
public abstract class InternalValue extends LuaValue {
    @Override
    public final int type() {
        return TNONE;
    }

    @Override
    public final String typename() {
        return "no value";
    }
}
