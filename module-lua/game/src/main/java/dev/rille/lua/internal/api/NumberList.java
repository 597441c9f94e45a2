package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.error.ArgumentException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The numbers in a table, read with no garbage. One object serves list after list. */
public final class NumberList {
    private static final LuaString X = LuaText.of("x");
    private static final LuaString Y = LuaText.of("y");

    private static final List<LuaString> PARTS = List.of(X, Y, LuaText.of("z"), LuaText.of("w"));
    private static final List<LuaString> UV = List.of(LuaText.of("u"), LuaText.of("v"));
    private static final List<LuaString> CHANNELS =
            List.of(LuaText.of("r"), LuaText.of("g"), LuaText.of("b"), LuaText.of("a"));

    /** Room for more is given up after each use, so that one long sound does not hold its memory for good. */
    private static final int MOST_KEPT = 1 << 16;

    private double[] numbers = {};
    private float[] reals = {};
    private int size;
    private boolean hasPairs;
    private String parameter = "";

    public NumberList read(String name, LuaValue table) {
        Table list = (Table) table;
        parameter = name;
        size = 0;
        hasPairs = false;
        for (int i = 1, length = list.rawlen(); i <= length; i++) {
            LuaValue item = list.slot(i);
            if (item instanceof Table pair) {
                hasPairs = true;
                boolean named = pair.rawlen() == 0;
                add(named ? pair.slot(X) : pair.slot(1), i);
                add(named ? pair.slot(Y) : pair.slot(2), i);
            } else {
                add(item, i);
            }
        }
        return this;
    }

    /** A list of numbers, or of tables with so many numbers each, in order or by name. */
    NumberList readVectors(String name, LuaValue table, int width) {
        Table list = (Table) table;
        parameter = name;
        size = 0;
        for (int i = 1, length = list.rawlen(); i <= length; i++) {
            if (list.slot(i) instanceof Table vector) {
                addVector(vector, width, i);
            } else {
                add(list.slot(i), i);
            }
        }
        return this;
    }

    private void addVector(Table vector, int width, int item) {
        int length = vector.rawlen();
        List<LuaString> names = length > 0 ? List.of() : namesOfParts(vector);
        if (length != width && names.size() < width) {
            throw new ArgumentException(parameter, width + " numbers expected in item " + item + ", got " + length);
        }
        for (int part = 0; part < width; part++) {
            add(length > 0 ? vector.slot(part + 1) : vector.slot(names.get(part)), item);
            if (!Double.isFinite(numbers[size - 1])) {
                throw new ArgumentException(parameter, "item " + item + " has a number that is not finite");
            }
        }
    }

    private static List<LuaString> namesOfParts(Table vector) {
        return vector.slot(X) != null ? PARTS : vector.slot(UV.get(0)) != null ? UV : CHANNELS;
    }

    /** A list of numbers, or a vector with named parts. */
    NumberList readVector(String name, LuaValue table) {
        read(name, table);
        for (int part = 0;
                table.rawlen() == 0 && part < PARTS.size() && ((Table) table).slot(PARTS.get(part)) != null;
                part++) {
            add(((Table) table).slot(PARTS.get(part)), part + 1);
        }
        if (size == 0) {
            throw new ArgumentException(name, "the table has no numbers");
        }
        return this;
    }

    private void add(@Nullable LuaValue slot, int item) {
        if (slot == null || !(slot instanceof NumberCell || Numbers.isNumber(slot))) {
            throw new ArgumentException(
                    parameter, "number expected in item " + item + ", got " + (slot == null ? "nil" : slot.typename()));
        }
        numbers = size == numbers.length ? Arrays.copyOf(numbers, 2 * size + 8) : numbers;
        numbers[size++] = slot instanceof NumberCell cell ? cell.value() : Numbers.unbox(slot);
    }

    public int size() {
        return size;
    }

    public int pairs() {
        if (size % 2 != 0) {
            throw new ArgumentException(parameter, "an x and a y for each point expected, got " + size + " numbers");
        }
        return size / 2;
    }

    /** The numbers, followed by spare room. The next list overwrites them. */
    public float[] reusedReals() {
        reals = reals.length < size ? new float[numbers.length] : reals;
        return copyTo(reals);
    }

    /** The same with all of Lua's precision. */
    public double[] reusedNumbers() {
        return numbers;
    }

    public float[] reals() {
        float[] copy = copyTo(new float[size]);
        numbers = numbers.length > MOST_KEPT ? new double[0] : numbers;
        return copy;
    }

    private float[] copyTo(float[] out) {
        for (int i = 0; i < size; i++) {
            out[i] = (float) numbers[i];
        }
        return out;
    }

    double[] exact() {
        return Arrays.copyOf(numbers, size);
    }

    public long[] handles() {
        return Arrays.stream(numbers, 0, size)
                .mapToLong(handle -> (long) handle)
                .toArray();
    }

    /** The numbers as places that count from 0, where Lua's count from 1. One that is not whole becomes -1. */
    public int[] indices() {
        return Arrays.stream(numbers, 0, size)
                .mapToInt(place -> place == Math.rint(place) ? (int) (place - 1) : -1)
                .toArray();
    }

    public long[] colors() {
        if (hasPairs) {
            throw new ArgumentException(parameter, "colours such as COLOR_RED or rgba(255, 0, 0) expected, got tables");
        }
        return handles();
    }
}
