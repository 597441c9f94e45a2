package dev.rille.lua.internal.pack.jar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Each kind of lambda and of record component. {@link RewriteJarTest} runs it as compiled, and as rewritten. */
public final class Samples implements Supplier<List<Object>> {
    private record Mixed(boolean a, byte b, char c, short d, int e, long f, float g, double h, String i) {}

    private record Empty() {}

    private interface Greeter {
        private String word() {
            return "hello";
        }

        default Supplier<String> greeting() {
            return () -> word() + "!";
        }
    }

    private final class Inner {
        Supplier<String> secret() {
            return Samples.this::secret;
        }
    }

    private final List<Object> results = new ArrayList<>();

    private String secret() {
        return "secret";
    }

    private static Runnable capturingNothing() {
        return () -> {};
    }

    @Override
    public List<Object> get() {
        lambdas(1L << 40, 0.5, 'x');
        conversions();
        records();
        return results;
    }

    private void lambdas(long big, double half, char letter) {
        BiFunction<Integer, String, String> capturing = (n, s) -> big + " " + half + letter + n + s + secret();
        IntFunction<int[]> array = int[]::new;
        Function<String, StringBuilder> constructor = StringBuilder::new;
        Function<List<String>, Object> ofInterface = List::size;
        Function<int[], Object> ofArray = int[]::clone;
        results.add(capturing.apply(7, "s"));
        results.add(array.apply(3).length);
        results.add(constructor.apply("made").toString());
        results.add(ofInterface.apply(List.of("a", "b")));
        results.add(((int[]) ofArray.apply(new int[4])).length);
        results.add(new Inner().secret().get());
        results.add(new Greeter() {}.greeting().get());
        results.add(
                Stream.generate(Samples::capturingNothing).limit(2).distinct().count());
    }

    private void conversions() {
        ToLongFunction<String> widensResult = String::length;
        IntToDoubleFunction widensArgument = Math::sqrt;
        ToDoubleFunction<Integer> unboxesAndWidens = Math::sqrt;
        ToIntFunction<Character> ofChar = Integer::bitCount;
        BiFunction<Boolean, Boolean, Boolean> ofBoolean = Boolean::logicalXor;
        DoubleSupplier generic = List.of(2.5f).iterator()::next;
        LongConsumer boxesAndDrops = results::add;
        Consumer<String> dropsLong = Long::parseLong;
        results.add(widensResult.applyAsLong("four"));
        results.add(widensArgument.applyAsDouble(9));
        results.add(unboxesAndWidens.applyAsDouble(16));
        results.add(ofChar.applyAsInt('a'));
        results.add(ofBoolean.apply(true, false));
        results.add(generic.getAsDouble());
        boxesAndDrops.accept(5);
        dropsLong.accept("6");
    }

    private void records() {
        List<Object> values = List.of(
                new Mixed(true, (byte) 1, 'c', (short) 2, 3, 4, Float.NaN, 0.0, "i"),
                new Mixed(true, (byte) 1, 'c', (short) 2, 3, 4, Float.NaN, 0.0, "i"),
                new Mixed(true, (byte) 1, 'c', (short) 2, 3, 4, Float.NaN, -0.0, "i"),
                new Mixed(true, (byte) 1, 'c', (short) 2, 3, 4, Float.NaN, 0.0, null),
                new Mixed(false, (byte) 1, 'c', (short) 2, 3, 4, Float.NaN, 0.0, "i"),
                new Empty());
        for (Object value : values) {
            results.add(value + " " + value.hashCode());
            Stream.concat(values.stream(), Stream.of((Object) null)).forEach(other -> results.add(value.equals(other)));
        }
    }
}
