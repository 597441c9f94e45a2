package dev.rille.lua.internal.engine.vm;

import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The state of a call that is interpreted or suspended. Translated code keeps all this in JVM locals. */
public final class Activation {
    final Proto proto;
    public final Upvalue[] upvalues;
    public final LuaValue[] registers;
    public Varargs dots = LuaValue.NONE;

    Activation(Closure closure) {
        proto = closure.proto;
        upvalues = closure.upvalues;
        registers = new LuaValue[proto.code.registerCount];
    }

    /** Hands a register over to translated code, which saves it again when it exits. */
    public LuaValue take(int register) {
        LuaValue value = registers[register];
        registers[register] = null;
        return value == null ? LuaValue.NIL : value;
    }
}
