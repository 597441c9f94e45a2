package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.EphemeronKey;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaFunction;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A function of this engine, which Java code can also call in LuaJ's ways. */
public abstract class EngineFunction extends LuaFunction implements EphemeronKey {
    private @Nullable Map<Object, Object> anchored;

    abstract LuaState state();

    @Override
    public final Map<Object, Object> anchored() {
        if (anchored == null) {
            anchored = new WeakHashMap<>(2);
        }
        return anchored;
    }

    @Override
    public final Varargs invoke(Varargs args) {
        return state().call(this, args);
    }

    @Override
    public final LuaValue call() {
        return invoke(NONE).arg1();
    }

    @Override
    public final LuaValue call(LuaValue a) {
        return invoke(a).arg1();
    }

    @Override
    public final LuaValue call(LuaValue a, LuaValue b) {
        return invoke(varargsOf(a, b)).arg1();
    }

    @Override
    public final LuaValue call(LuaValue a, LuaValue b, LuaValue c) {
        return invoke(varargsOf(a, b, c)).arg1();
    }
}
