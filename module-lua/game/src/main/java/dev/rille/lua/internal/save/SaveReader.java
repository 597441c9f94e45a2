package dev.rille.lua.internal.save;

import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

final class SaveReader {
    private final ByteBuffer in;
    private final JsonMarks json;
    private final List<LuaValue> tables = new ArrayList<>();

    private SaveReader(ByteBuffer in, JsonMarks json) {
        this.in = in;
        this.json = json;
    }

    static LuaValue decode(ByteBuffer content, JsonMarks json) throws SaveFormat.Damage {
        try {
            return new SaveReader(content, json).read(0);
        } catch (java.nio.BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new SaveFormat.Damage();
        }
    }

    private LuaValue read(int depth) throws SaveFormat.Damage {
        return switch (in.get()) {
            case SaveFormat.NIL -> LuaValue.NIL;
            case SaveFormat.FALSE -> LuaValue.FALSE;
            case SaveFormat.TRUE -> LuaValue.TRUE;
            case SaveFormat.NUMBER -> Numbers.box(in.getDouble());
            case SaveFormat.STRING -> readString(in.getInt());
            case SaveFormat.TABLE -> readTable(new Table(), depth + 1);
            case SaveFormat.OBJECT -> readTable(json.newObject(), depth + 1);
            case SaveFormat.NULL -> json.nullValue();
            case SaveFormat.SAME_TABLE -> tables.get(in.getInt());
            default -> throw new SaveFormat.Damage();
        };
    }

    private LuaValue readString(int length) {
        byte[] bytes = new byte[Objects.checkIndex(length, in.remaining() + 1)];
        in.get(bytes);
        return LuaString.valueUsing(bytes);
    }

    private LuaValue readTable(Table table, int depth) throws SaveFormat.Damage {
        if (depth > SaveFormat.MAX_DEPTH) {
            throw new SaveFormat.Damage();
        }
        tables.add(table);
        for (LuaValue key = read(depth); !key.isnil(); key = read(depth)) {
            if (key.type() == LuaValue.TNUMBER && Double.isNaN(key.todouble())) {
                throw new SaveFormat.Damage();
            }
            table.rawset(key, read(depth));
        }
        return table;
    }
}
