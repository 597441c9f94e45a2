package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.function.DoubleBinaryOperator;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class MathLibrary {
    private static final double RADIANS_PER_DEGREE = Math.PI / 180;

    private MathLibrary() {}

    static void open(Library library) {
        library.table().rawset("pi", Math.PI);
        library.table().rawset("huge", Double.POSITIVE_INFINITY);
        // Each kernel is a lambda of its own, so that the JVM can inline it.
        unary(library, "abs", (x, same) -> Math.abs(x));
        unary(library, "acos", (x, same) -> Math.acos(x));
        unary(library, "asin", (x, same) -> Math.asin(x));
        unary(library, "atan", (x, same) -> Math.atan(x));
        unary(library, "ceil", (x, same) -> Math.ceil(x));
        unary(library, "cos", (x, same) -> Math.cos(x));
        unary(library, "cosh", (x, same) -> Math.cosh(x));
        unary(library, "deg", (x, same) -> x / RADIANS_PER_DEGREE);
        unary(library, "exp", (x, same) -> Math.exp(x));
        unary(library, "floor", (x, same) -> Math.floor(x));
        unary(library, "log10", (x, same) -> Math.log10(x));
        unary(library, "rad", (x, same) -> x * RADIANS_PER_DEGREE);
        unary(library, "sin", (x, same) -> Math.sin(x));
        unary(library, "sinh", (x, same) -> Math.sinh(x));
        unary(library, "sqrt", (x, same) -> Math.sqrt(x));
        unary(library, "tan", (x, same) -> Math.tan(x));
        unary(library, "tanh", (x, same) -> Math.tanh(x));
        binary(library, "atan2", Math::atan2);
        binary(library, "fmod", (a, b) -> a % b);
        binary(library, "ldexp", (x, exponent) -> Math.scalb(x, BitLibrary.count(exponent)));
        binary(library, "pow", Numbers::power);
        folding(library, "max", (a, b) -> b > a ? b : a);
        folding(library, "min", (a, b) -> b < a ? b : a);
        library.add("log", MathLibrary::logarithm).withShortcut(1, (x, same) -> Math.log(x));
        library.add("frexp", args -> splitExponent(args.number(1)));
        library.add("modf", args -> splitFraction(args.number(1)));
        RandomNumbers random = new RandomNumbers();
        library.add("random", args -> random(args, random.next()));
        library.add("randomseed", args -> {
            random.seed(BitLibrary.bits(args.number(1)));
            random.next();
            return LuaValue.NONE;
        });
    }

    static void unary(Library library, String name, DoubleBinaryOperator kernel) {
        library.add(name, args -> Numbers.box(kernel.applyAsDouble(args.number(1), 0)))
                .withShortcut(1, kernel);
    }

    static void binary(Library library, String name, DoubleBinaryOperator kernel) {
        library.add(name, args -> Numbers.box(kernel.applyAsDouble(args.number(1), args.number(2))))
                .withShortcut(2, kernel);
    }

    private static void folding(Library library, String name, DoubleBinaryOperator kernel) {
        library.add(name, args -> fold(args, args.number(1), kernel)).withShortcut(2, kernel);
    }

    static LuaValue fold(Arguments args, double first, DoubleBinaryOperator kernel) {
        double result = first;
        for (int i = 1; i <= args.count(); i++) {
            result = kernel.applyAsDouble(result, args.number(i));
        }
        return Numbers.box(result);
    }

    private static Varargs logarithm(Arguments args) {
        double x = args.number(1);
        if (args.isNil(2)) {
            return Numbers.box(Math.log(x));
        }
        return Numbers.box(args.number(2) == 10 ? Math.log10(x) : Math.log(x) / Math.log(args.number(2)));
    }

    private static Varargs splitExponent(double x) {
        boolean subnormal = Math.abs(x) < Double.MIN_NORMAL;
        int exponent = x == 0 || !Double.isFinite(x)
                ? 0
                : subnormal ? Math.getExponent(x * 0x1p54) - 53 : Math.getExponent(x) + 1;
        return LuaValue.varargsOf(Numbers.box(Math.scalb(x, -exponent)), LuaValue.valueOf(exponent));
    }

    private static Varargs splitFraction(double x) {
        double whole = x < 0 ? Math.ceil(x) : Math.floor(x);
        return LuaValue.varargsOf(
                Numbers.box(whole), Numbers.box(Math.copySign(Double.isInfinite(x) ? 0 : x - whole, x)));
    }

    private static Varargs random(Arguments args, double fraction) {
        if (args.count() == 0) {
            return Numbers.box(fraction);
        }
        if (args.count() > 2) {
            throw args.error("wrong number of arguments");
        }
        double low = args.count() == 1 ? 1 : args.number(1);
        double high = args.number(args.count());
        if (!(low <= high)) {
            throw args.badArgument(args.count(), "interval is empty");
        }
        return Numbers.box(Math.floor(fraction * (args.count() == 1 ? high : high - low + 1)) + low);
    }
}
