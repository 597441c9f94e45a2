package dev.rille.lua.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.NumberFormats;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Turns Lua values into JSON text. It reads tables with no metamethods. */
final class JsonWriter {
    /** A few tables that hold each other many times would otherwise fill the memory. */
    private static final int MAX_BYTES = 256 << 20;

    private final ByteArrayOutputStream out;
    private final JsonGenerator json;
    private final boolean sortsKeys;
    private final Runnable poll;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final Set<Table> unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ValuePath path = new ValuePath();

    private record Field(LuaString name, LuaValue key, LuaValue value) {}

    private JsonWriter(ByteArrayOutputStream out, JsonGenerator json, boolean sortsKeys, Runnable poll) {
        this.out = out;
        this.json = json;
        this.sortsKeys = sortsKeys;
        this.poll = poll;
    }

    /** With an indent of 0, the text is one line with no spaces. */
    static LuaString encode(LuaValue value, int indent, boolean sortsKeys, Runnable poll) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonFunctions.JACKSON.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
            if (indent > 0) {
                json.setPrettyPrinter(indenting(indent));
            }
            new JsonWriter(out, json, sortsKeys, poll).write(value);
        }
        return LuaString.valueUsing(out.toByteArray());
    }

    private static PrettyPrinter indenting(int spaces) {
        DefaultIndenter lines = new DefaultIndenter(" ".repeat(spaces), "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines);
    }

    private void write(LuaValue value) throws IOException {
        poll.run();
        if (value instanceof Table table) {
            writeTable(table);
        } else if (value instanceof LuaString text) {
            json.writeString(text(text, "is a string"));
        } else if (Numbers.isNumber(value)) {
            json.writeNumber(digits(value.todouble()));
        } else if (value.isboolean()) {
            json.writeBoolean(value.toboolean());
        } else if (value.isnil() || JsonMarks.isNull(value)) {
            json.writeNull();
        } else {
            throw refusal("is a " + value.typename() + ", which JSON cannot hold");
        }
    }

    private String text(LuaString bytes, String role) throws JsonException {
        checkRoom(bytes.m_length);
        try {
            return utf8.decode(ByteBuffer.wrap(bytes.m_bytes, bytes.m_offset, bytes.m_length))
                    .toString();
        } catch (CharacterCodingException e) {
            throw refusal(role + " that is not UTF-8; use encode_base64 for binary data");
        }
    }

    /** The fewest digits that give the same number again, laid out as JavaScript does. */
    private String digits(double number) throws JsonException {
        if (!Double.isFinite(number)) {
            throw refusal("is " + (Double.isNaN(number) ? "NaN" : "infinite") + ", which JSON cannot hold");
        }
        double size = Math.abs(number);
        if (size < 1e14 && size == Math.rint(size)) {
            return NumberFormats.plain(number);
        }
        String asInJava = NumberOutput.toString(number, true);
        if (!asInJava.contains("E")) {
            return asInJava;
        }
        BigDecimal shortest = new BigDecimal(asInJava).stripTrailingZeros();
        return size < 1e21 && size >= 1e-6
                ? shortest.toPlainString()
                : shortest.toString().replace('E', 'e');
    }

    private void writeTable(Table table) throws IOException {
        if (!unfinished.add(table)) {
            throw refusal("is a table that contains itself");
        }
        if (unfinished.size() > JsonFunctions.MAX_DEPTH) {
            throw refusal("is more than " + JsonFunctions.MAX_DEPTH + " tables deep");
        }
        int length = JsonMarks.isObject(table) ? -1 : arrayLength(table);
        if (length < 0) {
            json.writeStartObject();
            for (Field field : fields(table)) {
                json.writeFieldName(text(field.name(), "has a key"));
                writeEntry(field.key(), field.value());
            }
            json.writeEndObject();
        } else {
            json.writeStartArray();
            for (int index = 1; index <= length; index++) {
                writeEntry(LuaValue.valueOf(index), table.rawget(index));
            }
            json.writeEndArray();
        }
        unfinished.remove(table);
    }

    private void writeEntry(LuaValue key, LuaValue value) throws IOException {
        checkRoom(0);
        path.enter(key);
        write(Values.settle(value));
        path.leave();
    }

    /** Returns -1 for a table whose keys are all strings, and refuses one that is neither that nor a list. */
    private int arrayLength(Table table) throws JsonException {
        int items = 0;
        LuaValue name = null;
        for (int cursor = table.advance(0); cursor >= 0; cursor = table.advance(cursor)) {
            double index = table.numberKeyAt(cursor);
            if (Double.isNaN(index)) {
                name = nameOf(table.keyAt(cursor));
            } else if (index >= 1 && index == Math.rint(index)) {
                items++;
            } else {
                throw notAList("has the key " + NumberFormats.plain(index) + ", which an array cannot have");
            }
        }
        if (name != null && items > 0) {
            throw notAList("has both list items and the key '" + LuaText.decode(name.checkstring()) + "'");
        }
        for (int index = 1; index <= items; index++) {
            if (table.slot(index) == null) {
                throw notAList("is a list with a gap at " + index + "; fill the gap with json.null");
            }
        }
        return name == null ? items : -1;
    }

    private List<Field> fields(Table table) throws JsonException {
        List<Field> fields = new ArrayList<>();
        for (int cursor = table.advance(0); cursor >= 0; cursor = table.advance(cursor)) {
            LuaValue key = table.keyAt(cursor);
            LuaString name = nameOf(key);
            if (Numbers.isNumber(key) && table.slot(name) != null) {
                throw refusal("has the key " + LuaText.decode(name) + " both as a number and as a string");
            }
            fields.add(new Field(name, key, table.slotAt(cursor)));
        }
        if (sortsKeys) {
            fields.sort((a, b) -> LuaText.compare(a.name(), b.name()));
        }
        return fields;
    }

    private LuaString nameOf(LuaValue key) throws JsonException {
        if (key instanceof LuaString name) {
            return name;
        }
        if (Numbers.isNumber(key) && Double.isFinite(key.todouble())) {
            return LuaText.of(digits(key.todouble()));
        }
        throw refusal("has " + (Numbers.isNumber(key) ? "infinity" : "a " + key.typename())
                + " as a key, which JSON cannot hold");
    }

    private void checkRoom(int more) throws JsonException {
        if ((long) out.size() + more > MAX_BYTES) {
            throw refusal("makes the text longer than " + (MAX_BYTES >> 20) + " MB");
        }
    }

    private JsonException notAList(String reason) {
        return refusal(reason + " (json.object makes a table's number keys into strings)");
    }

    private JsonException refusal(String reason) {
        return new JsonException("cannot encode JSON: " + path + " " + reason);
    }
}
