package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Event payloads between Java and Lua. Text, numbers and booleans are converted, maps and lists become tables, and Lua's other values pass as they are. */
public final class Payloads {
    private Payloads() {}

    static LuaValue toLua(@Nullable Object payload) {
        if (payload == null) {
            return LuaValue.NIL;
        }
        if (payload instanceof LuaValue value) {
            return value;
        }
        if (payload instanceof Map<?, ?> map) {
            LuaTable table = new Table();
            map.forEach((key, value) -> table.rawset(toLua(key), toLua(value)));
            return table;
        }
        if (payload instanceof List<?> list) {
            LuaTable table = new Table();
            for (int i = 0; i < list.size(); i++) {
                table.rawset(i + 1, toLua(list.get(i)));
            }
            return table;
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
