package dev.rille.lua.internal.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.module.Services;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Shows a Lua value in a few words. It reads tables raw, so none of a script's code runs. */
final class ValueSketch {
    private static final int MAX_FIELDS = 6;
    private static final int MAX_TEXT_BYTES = 60;
    private static final int MAX_INNER_TEXT_BYTES = 20;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,29}");

    private final Services services;

    ValueSketch(Services services) {
        this.services = services;
    }

    String of(LuaValue value) {
        return value instanceof Table table ? fields(table) : brief(value, MAX_TEXT_BYTES);
    }

    private String fields(Table table) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        Varargs entry = table.next(LuaValue.NIL);
        for (int count = 1; count <= MAX_FIELDS && !entry.arg1().isnil(); count++) {
            fields.add(label(entry.arg1(), count) + brief(entry.arg(2), MAX_INNER_TEXT_BYTES));
            entry = table.next(entry.arg1());
        }
        if (!entry.arg1().isnil()) {
            fields.add(table.rawlen() > MAX_FIELDS ? "... " + table.rawlen() + " items" : "...");
        }
        return fields.toString();
    }

    private String label(LuaValue key, int position) {
        if (key.type() == LuaValue.TNUMBER && key.todouble() == position) {
            return "";
        }
        String shown = brief(key, MAX_TEXT_BYTES);
        String unquoted = key instanceof LuaString ? shown.substring(1, shown.length() - 1) : "";
        return (NAME.matcher(unquoted).matches() ? unquoted : "[" + shown + "]") + " = ";
    }

    private String brief(LuaValue value, int maxTextBytes) {
        if (value instanceof LuaString text) {
            return quoted(text, maxTextBytes);
        }
        if (value instanceof Table table) {
            return table.next(LuaValue.NIL).arg1().isnil() ? "{}" : "{...}";
        }
        return switch (value.type()) {
            case LuaValue.TNUMBER -> number(value);
            case LuaValue.TBOOLEAN -> String.valueOf(value.toboolean());
            default -> value.typename();
        };
    }

    private String number(LuaValue value) {
        long handle = (long) value.todouble();
        if (handle == value.todouble() && handle > 0) {
            for (HandleKind kind : HandleKind.values()) {
                if (services.handles().isValid(handle, kind)) {
                    return kind == HandleKind.COLOR ? color(handle) : "<" + kind.label() + ">";
                }
            }
        }
        return LuaText.decode(Values.toText(value));
    }

    private String color(long handle) {
        return String.format(Locale.ROOT, "<color #%08X>", services.colors().packed(handle));
    }

    private static String quoted(LuaString text, int maxBytes) {
        int end = Math.min(text.length(), maxBytes);
        // A cut within a character would make good UTF-8 look binary.
        while (end < text.length() && end > maxBytes - 3 && (text.luaByte(end) & 0xC0) == 0x80) {
            end--;
        }
        byte[] start = LuaText.bytes(LuaText.slice(text, 0, end));
        String decoded = new String(start, UTF_8);
        boolean binary = decoded.indexOf('\uFFFD') >= 0;
        StringBuilder shown = new StringBuilder("\"");
        for (char unit : (binary ? new String(start, ISO_8859_1) : decoded).toCharArray()) {
            switch (unit) {
                case '\n' -> shown.append("\\n");
                case '\t' -> shown.append("\\t");
                case '"', '\\' -> shown.append('\\').append(unit);
                default ->
                    shown.append(
                            Character.isISOControl(unit) || (binary && unit > '~')
                                    ? String.format(Locale.ROOT, "\\x%02X", (int) unit)
                                    : String.valueOf(unit));
            }
        }
        return shown + (end < text.length() ? "...\" (" + text.length() + " bytes)" : "\"");
    }
}
