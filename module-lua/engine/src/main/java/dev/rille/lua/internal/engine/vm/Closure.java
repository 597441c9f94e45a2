package dev.rille.lua.internal.engine.vm;

/** A function written in Lua. */
public final class Closure extends EngineFunction {
    Proto proto;
    Upvalue[] upvalues;

    Closure(Proto proto, Upvalue[] upvalues) {
        this.proto = proto;
        this.upvalues = upvalues;
    }

    public Proto proto() {
        return proto;
    }

    /** The boxes that the code names, and perhaps one more: see {@link Environments}. */
    public Upvalue[] upvalues() {
        return upvalues;
    }

    /** Gives this function other code, for all who hold it. Calls that are suspended finish in the code they began in. */
    public void recode(Proto changed, Upvalue[] boxes) {
        proto = changed;
        upvalues = boxes;
    }

    @Override
    LuaState state() {
        return proto.state;
    }
}
