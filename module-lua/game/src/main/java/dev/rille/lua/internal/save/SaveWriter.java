package dev.rille.lua.internal.save;

import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.data.ValuePath;
import dev.rille.runtime.error.ArgumentException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class SaveWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);
    private final IdentityHashMap<LuaValue, Integer> numbered = new IdentityHashMap<>();
    private final Set<LuaValue> unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ValuePath path = new ValuePath();
    private boolean hasJsonMarks;

    private SaveWriter() {}

    static byte[] encode(LuaValue value) {
        SaveWriter writer = new SaveWriter();
        writer.write(value);
        return SaveFormat.wrap(writer.out.toByteArray(), writer.hasJsonMarks);
    }

    private void write(LuaValue value) {
        if (out.size() + (value instanceof LuaString text ? text.m_length : 0L)
                > SaveFormat.MAX_BYTES - 2 * SaveFormat.MAX_DEPTH) {
            throw refusal("makes the save larger than " + (SaveFormat.MAX_BYTES >> 20) + " MB");
        }
        switch (value.type()) {
            case LuaValue.TNIL -> out.write(SaveFormat.NIL);
            case LuaValue.TBOOLEAN -> out.write(value.toboolean() ? SaveFormat.TRUE : SaveFormat.FALSE);
            case LuaValue.TNUMBER -> {
                out.write(SaveFormat.NUMBER);
                out.write(scratch.putDouble(0, value.todouble()).array(), 0, Double.BYTES);
            }
            case LuaValue.TSTRING -> {
                LuaString text = value.checkstring();
                write(SaveFormat.STRING, text.m_length);
                out.write(text.m_bytes, text.m_offset, text.m_length);
            }
            case LuaValue.TTABLE -> writeTable(value);
            default -> {
                if (!JsonMarks.isNull(value)) {
                    throw refusal("is a " + value.typename() + ", which cannot be saved");
                }
                hasJsonMarks = true;
                out.write(SaveFormat.NULL);
            }
        }
    }

    private void write(int tag, int number) {
        out.write(tag);
        out.write(scratch.putInt(0, number).array(), 0, Integer.BYTES);
    }

    private void writeTable(LuaValue table) {
        if (!unfinished.add(table)) {
            throw refusal("is a table that contains itself");
        }
        if (unfinished.size() > SaveFormat.MAX_DEPTH) {
            throw refusal("is more than " + SaveFormat.MAX_DEPTH + " tables deep");
        }
        Integer earlier = numbered.putIfAbsent(table, numbered.size());
        if (earlier != null) {
            write(SaveFormat.SAME_TABLE, earlier);
        } else {
            boolean isObject = JsonMarks.isObject(table);
            hasJsonMarks |= isObject;
            out.write(isObject ? SaveFormat.OBJECT : SaveFormat.TABLE);
            for (Varargs entry = table.next(LuaValue.NIL); !entry.arg1().isnil(); entry = table.next(entry.arg1())) {
                LuaValue key = entry.arg1();
                if (!key.isstring() && !key.isboolean()) {
                    throw refusal("has a " + key.typename() + " as a key, which cannot be saved");
                }
                write(key);
                path.enter(key);
                write(entry.arg(2));
                path.leave();
            }
            out.write(SaveFormat.NIL);
        }
        unfinished.remove(table);
    }

    private ArgumentException refusal(String reason) {
        return new ArgumentException("value", path + " " + reason);
    }
}
