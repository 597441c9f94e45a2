package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.function.DoubleBinaryOperator;
import org.luaj.vm2.LuaValue;

final class BitLibrary {
    /** Adding this leaves a number's rounded value, modulo 2^32, in the low bits of the double. */
    private static final double ALIGNER = 0x1.8p52;

    private BitLibrary() {}

    static void open(Library library) {
        DoubleBinaryOperator and = (a, b) -> number(bits(a) & bits(b));
        folding(library, "band", -1, and);
        folding(library, "bor", 0, (a, b) -> number(bits(a) | bits(b)));
        folding(library, "bxor", 0, (a, b) -> number(bits(a) ^ bits(b)));
        library.add(
                "btest",
                args -> LuaValue.valueOf(MathLibrary.fold(args, -1, and).todouble() != 0));
        library.add("bnot", args -> LuaValue.valueOf(number(~bits(args.number(1)))))
                .withShortcut(1, (x, same) -> number(~bits(x)));
        MathLibrary.binary(library, "lshift", (x, by) -> number(shiftLeft(bits(x), count(by))));
        MathLibrary.binary(library, "rshift", (x, by) -> number(shiftLeft(bits(x), -count(by))));
        MathLibrary.binary(
                library,
                "arshift",
                (x, by) -> number(count(by) < 0 ? shiftLeft(bits(x), -count(by)) : bits(x) >> Math.min(31, count(by))));
        MathLibrary.binary(library, "lrotate", (x, by) -> number(Integer.rotateLeft(bits(x), count(by))));
        MathLibrary.binary(library, "rrotate", (x, by) -> number(Integer.rotateRight(bits(x), count(by))));
        library.add(
                "extract",
                args -> LuaValue.valueOf(number((bits(args.number(1)) & fieldMask(args, 2)) >>> args.int32(2))));
        library.add("replace", args -> {
            int original = bits(args.number(1));
            int value = bits(args.number(2));
            int mask = fieldMask(args, 3);
            return LuaValue.valueOf(number((original & ~mask) | ((value << args.int32(3)) & mask)));
        });
    }

    private static void folding(Library library, String name, double neutral, DoubleBinaryOperator kernel) {
        library.add(name, args -> MathLibrary.fold(args, number(bits(neutral)), kernel))
                .withShortcut(2, kernel);
    }

    static int bits(double number) {
        return (int) Double.doubleToRawLongBits(number + ALIGNER);
    }

    private static double number(int bits) {
        return (double) Integer.toUnsignedLong(bits);
    }

    /** A number as a C int, like {@link Arguments#int32}. */
    static int count(double number) {
        return Math.abs(number) < 0x1p63 ? (int) (long) number : 0;
    }

    private static int shiftLeft(int bits, int by) {
        return by <= -32 || by >= 32 ? 0 : by < 0 ? bits >>> -by : bits << by;
    }

    private static int fieldMask(Arguments args, int index) {
        int field = args.int32(index);
        int width = args.int32(index + 1, 1);
        if (field < 0) {
            throw args.badArgument(index, "field cannot be negative");
        }
        if (width <= 0) {
            throw args.badArgument(index + 1, "width must be positive");
        }
        if ((long) field + width > 32) {
            throw args.error("trying to access non-existent bits");
        }
        return (int) ((1L << width) - 1) << field;
    }
}
