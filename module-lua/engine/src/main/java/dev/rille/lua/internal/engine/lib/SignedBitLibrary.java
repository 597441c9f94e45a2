package dev.rille.lua.internal.engine.lib;

import static dev.rille.lua.internal.engine.lib.BitLibrary.bits;

import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.function.DoubleBinaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Varargs;

/** LuaJIT's {@code bit}. Unlike those of {@code bit32}, its results are signed, and its shifts count modulo 32. */
final class SignedBitLibrary {
    private static final int MAX_HEX_DIGITS = 254;

    private SignedBitLibrary() {}

    static void open(Library library) {
        MathLibrary.unary(library, "tobit", (x, same) -> bits(x));
        MathLibrary.unary(library, "bnot", (x, same) -> ~bits(x));
        MathLibrary.unary(library, "bswap", (x, same) -> Integer.reverseBytes(bits(x)));
        folding(library, "band", -1, (a, b) -> bits(a) & bits(b));
        folding(library, "bor", 0, (a, b) -> bits(a) | bits(b));
        folding(library, "bxor", 0, (a, b) -> bits(a) ^ bits(b));
        MathLibrary.binary(library, "lshift", (x, by) -> bits(x) << bits(by));
        MathLibrary.binary(library, "rshift", (x, by) -> bits(x) >>> bits(by));
        MathLibrary.binary(library, "arshift", (x, by) -> bits(x) >> bits(by));
        MathLibrary.binary(library, "rol", (x, by) -> Integer.rotateLeft(bits(x), bits(by)));
        MathLibrary.binary(library, "ror", (x, by) -> Integer.rotateRight(bits(x), bits(by)));
        library.add("tohex", SignedBitLibrary::toHex);
    }

    private static void folding(Library library, String name, double neutral, DoubleBinaryOperator kernel) {
        library.add(name, args -> {
                    if (args.count() == 0) {
                        throw args.wrongType(1, "number");
                    }
                    return MathLibrary.fold(args, neutral, kernel);
                })
                .withShortcut(2, kernel);
    }

    /** A negative number of digits asks for capitals. */
    private static Varargs toHex(Arguments args) {
        int value = bits(args.number(1));
        long digits = args.count() < 2 ? 8 : bits(args.number(2));
        String alphabet = digits < 0 ? "0123456789ABCDEF" : "0123456789abcdef";
        byte[] text = new byte[(int) Math.min(Math.abs(digits), MAX_HEX_DIGITS)];
        for (int i = text.length - 1; i >= 0; i--, value >>>= 4) {
            text[i] = (byte) alphabet.charAt(value & 0xF);
        }
        return LuaString.valueUsing(text);
    }
}
