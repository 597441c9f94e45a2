package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Debugging;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.runtime.host.internal.DebugAccess;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Writes values for the editor. It calls no metamethod. */
final class ValueText {
    private static final int LONGEST_STRING = 1000;
    private static final int LONGEST_IN_FULL = 1 << 20;
    private static final int LONGEST_IN_PREVIEW = 40;
    private static final int FIELDS_IN_PREVIEW = 6;
    private static final Pattern NAME =
            Pattern.compile("(?!(?:and|break|do|else|elseif|end|false|for|function|goto|if|in"
                    + "|local|nil|not|or|repeat|return|then|true|until|while)$)[A-Za-z_]\\w*");

    private final LuaState lua;
    private final Debugging debugging;
    private final DebugAccess host;

    ValueText(LuaState lua, Debugging debugging, DebugAccess host) {
        this.lua = lua;
        this.debugging = debugging;
        this.host = host;
    }

    String of(LuaValue value) {
        return value instanceof Table table ? preview(table) : brief(value, LONGEST_STRING);
    }

    /** For the console and the clipboard. */
    String inFull(LuaValue value) {
        return value instanceof LuaString text ? quoted(text, LONGEST_IN_FULL) : of(value);
    }

    /** A key as a table constructor has it. */
    String ofKey(LuaValue key) {
        if (key instanceof LuaString text && text.m_length <= LONGEST_STRING) {
            String name = LuaText.decode(text);
            if (NAME.matcher(name).matches()) {
                return name;
            }
        }
        return "[" + (key.type() == LuaValue.TNUMBER ? number(key) : brief(key, LONGEST_STRING)) + "]";
    }

    private String preview(Table table) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        int cursor = table.advance(0);
        for (int shown = 0; cursor >= 0 && shown < FIELDS_IN_PREVIEW; shown++, cursor = table.advance(cursor)) {
            LuaValue value = Values.settle(table.slotAt(cursor));
            String key = table.numberKeyAt(cursor) == shown + 1 ? "" : ofKey(table.keyAt(cursor)) + " = ";
            fields.add(key + (value.istable() ? "{...}" : brief(value, LONGEST_IN_PREVIEW)));
        }
        return (cursor >= 0 ? fields.add("...") : fields).toString();
    }

    private String brief(LuaValue value, int longest) {
        if (value instanceof LuaString text) {
            return quoted(text, longest);
        }
        if (value instanceof Closure function) {
            Proto code = function.proto();
            return "function <" + LuaText.decode(code.chunk.shortName()) + ":" + code.code.line + ">";
        }
        if (value instanceof Builtin builtin && builtin.qualifiedName() != null) {
            return "function " + builtin.qualifiedName();
        }
        if (value instanceof Coroutine coroutine) {
            return "coroutine " + debugging.numberOf(coroutine) + " ("
                    + coroutine.status().name().toLowerCase(Locale.ROOT) + ")";
        }
        if (value.type() == LuaValue.TNUMBER) {
            String handle = value.todouble() == (double) value.tolong() ? host.describe(value.tolong()) : null;
            return handle == null ? number(value) : handle + " (" + number(value) + ")";
        }
        return value.isnil() || value.isboolean() ? value.tojstring() : value.typename() + ": " + lua.addressOf(value);
    }

    private static String number(LuaValue value) {
        return LuaText.decode(Values.toText(value));
    }

    /** As Lua would read it back, with escapes for the bytes that are not UTF-8. */
    private static String quoted(LuaString text, int longest) {
        boolean cut = text.m_length > longest;
        ByteBuffer bytes = ByteBuffer.wrap(text.m_bytes, text.m_offset, Math.min(text.m_length, longest));
        CharBuffer chars = CharBuffer.allocate(bytes.remaining());
        CharsetDecoder decoder = UTF_8.newDecoder();
        StringBuilder quoted = new StringBuilder("\"");
        boolean malformed = true;
        while (malformed) {
            malformed = decoder.decode(bytes, chars.clear(), !cut).isError();
            chars.flip().chars().forEach(c -> quoted.append(escaped((char) c)));
            if (malformed) {
                quoted.append(escapedByte(bytes.get()));
            }
        }
        return quoted + (cut ? "\"... (" + text.m_length + " bytes)" : "\"");
    }

    private static String escaped(char c) {
        return switch (c) {
            case '"', '\\' -> "\\" + c;
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> c < ' ' || c == 0x7F ? escapedByte((byte) c) : String.valueOf(c);
        };
    }

    private static String escapedByte(byte value) {
        return "\\x" + HexFormat.of().withUpperCase().toHexDigits(value);
    }
}
