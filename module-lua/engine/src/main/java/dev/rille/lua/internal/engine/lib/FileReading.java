package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.io.IOException;
import java.util.Objects;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The formats of {@code file:read}. */
final class FileReading {

    private FileReading() {}

    /** Reads by each format in turn, up to the first that finds nothing. With no format it reads a line. */
    static Varargs read(Arguments args, LuaFile file, Varargs formats, int firstArgument) throws IOException {
        if (formats.narg() == 0) {
            return line(file, false);
        }
        LuaValue[] results = new LuaValue[formats.narg()];
        for (int i = 0; i < results.length; i++) {
            results[i] = readOne(args, file, formats.arg(i + 1), firstArgument + i);
            if (results[i].isnil()) {
                return Values.copyOf(results, 0, i + 1);
            }
        }
        return LuaValue.varargsOf(results);
    }

    private static LuaValue readOne(Arguments args, LuaFile file, LuaValue format, int argument) throws IOException {
        if (Numbers.isNumber(format)) {
            return file.peek() < 0
                    ? LuaValue.NIL
                    : bytes(file, format.todouble() < 0 ? Long.MAX_VALUE : format.tolong());
        }
        String name = format instanceof LuaString text ? LuaText.decode(text) : "";
        if (!name.startsWith("*")) {
            throw args.badArgument(argument, "invalid option");
        }
        return switch (name.length() < 2 ? 0 : name.charAt(1)) {
            case 'a' -> bytes(file, Long.MAX_VALUE);
            case 'l' -> line(file, false);
            case 'L' -> line(file, true);
            case 'n' -> number(file);
            default -> throw args.badArgument(argument, "invalid format");
        };
    }

    private static LuaValue bytes(LuaFile file, long count) throws IOException {
        ByteBuilder read = new ByteBuilder();
        while (read.length() < count && file.peek() >= 0) {
            read.add(file.take());
        }
        return read.build();
    }

    private static LuaValue line(LuaFile file, boolean withEnd) throws IOException {
        if (file.peek() < 0) {
            return LuaValue.NIL;
        }
        ByteBuilder line = new ByteBuilder();
        int c = file.take();
        for (; c >= 0 && c != '\n'; c = file.take()) {
            line.add(c);
        }
        return (withEnd && c >= 0 ? line.add(c) : line).build();
    }

    private static LuaValue number(LuaFile file) throws IOException {
        while (Ascii.isSpace(file.peek())) {
            file.take();
        }
        ByteBuilder numeral = new ByteBuilder();
        accept(file, numeral, "+-");
        boolean hexadecimal = accept(file, numeral, "0") && accept(file, numeral, "xX");
        String digits = hexadecimal ? "0123456789abcdefABCDEF" : "0123456789";
        acceptAll(file, numeral, digits);
        if (accept(file, numeral, ".")) {
            acceptAll(file, numeral, digits);
        }
        if (Numbers.parse(numeral.copy(0, numeral.length())) != null
                && accept(file, numeral, hexadecimal ? "pP" : "eE")) {
            accept(file, numeral, "+-");
            numeral.add('0');
            acceptAll(file, numeral, "0123456789");
        }
        return Objects.requireNonNullElse(Numbers.parse(numeral.build()), LuaValue.NIL);
    }

    private static boolean accept(LuaFile file, ByteBuilder numeral, String wanted) throws IOException {
        boolean found = file.peek() >= 0 && wanted.indexOf(file.peek()) >= 0;
        if (found) {
            numeral.add(file.take());
        }
        return found;
    }

    private static void acceptAll(LuaFile file, ByteBuilder numeral, String wanted) throws IOException {
        boolean more = true;
        while (more) {
            more = accept(file, numeral, wanted);
        }
    }
}
