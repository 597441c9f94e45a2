package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.joml.Vector3fc;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** What bindings give back. */
public final class Results {
    private Results() {}

    public static LuaValue handle(long handle) {
        return LuaValue.valueOf((double) handle);
    }

    public static LuaValue handles(long[] handles) {
        LuaTable list = new Table();
        for (int i = 0; i < handles.length; i++) {
            list.rawset(i + 1, handle(handles[i]));
        }
        return list;
    }

    public static Varargs failure(String message) {
        return LuaValue.varargsOf(LuaValue.NIL, LuaText.of(message));
    }

    public static Varargs numbers(double first, double second) {
        return LuaValue.varargsOf(LuaValue.valueOf(first), LuaValue.valueOf(second));
    }

    public static Varargs numbers(double first, double second, double third) {
        return LuaValue.varargsOf(LuaValue.valueOf(first), LuaValue.valueOf(second), LuaValue.valueOf(third));
    }

    public static Varargs numbers(double... numbers) {
        return LuaValue.varargsOf(
                Arrays.stream(numbers).mapToObj(LuaValue::valueOf).toArray(LuaValue[]::new));
    }

    /** The x, y and z of each vector in turn. */
    public static Varargs vectors(Vector3fc... vectors) {
        return numbers(Arrays.stream(vectors)
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray());
    }
}
