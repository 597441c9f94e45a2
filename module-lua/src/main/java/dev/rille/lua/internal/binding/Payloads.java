package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.value.LuaText;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Event payloads between Java and Lua. Text, numbers and booleans are converted, and Lua's other values pass as they are. */
public final class Payloads {
    private Payloads() {}

    static LuaValue toLua(@Nullable Object payload) {
        if (payload == null) {
            return LuaValue.NIL;
        }
        if (payload instanceof LuaValue value) {
            return value;
        }
        if (payload instanceof Number number) {
            return LuaValue.valueOf(number.doubleValue());
        }
        return payload instanceof Boolean flag ? LuaValue.valueOf(flag) : LuaText.of(payload.toString());
    }

    static @Nullable Object toJava(LuaValue value) {
        return switch (value.type()) {
            case LuaValue.TNIL -> null;
            case LuaValue.TBOOLEAN -> value.toboolean();
            case LuaValue.TNUMBER -> value.todouble();
            case LuaValue.TSTRING -> textIfUtf8(value.checkstring());
            default -> value;
        };
    }

    private static Object textIfUtf8(LuaString bytes) {
        String text = LuaText.decode(bytes);
        return LuaText.of(text).raweq(bytes) ? text : bytes;
    }
}
