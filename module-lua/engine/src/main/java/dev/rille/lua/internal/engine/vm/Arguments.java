package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.ValueOrigin;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Rope;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The arguments of a builtin, counted from 1, with Lua's checks. Each frame reuses one, and numbers can stay unboxed. */
public final class Arguments {
    private final Frame frame;
    /** Null where the argument is in {@link #numbers}. */
    private LuaValue[] values = new LuaValue[Code.DIRECT_ARGUMENTS];

    private double[] numbers = new double[Code.DIRECT_ARGUMENTS];
    private int count;

    Arguments(Frame frame) {
        this.frame = frame;
    }

    Arguments reset(int count) {
        this.count = count;
        if (count > values.length) {
            values = new LuaValue[count];
            numbers = new double[count];
        }
        return this;
    }

    void dropUnused() {
        Arrays.fill(values, count, values.length, null);
    }

    public Arguments with(int index, LuaValue value) {
        if (values[index - 1] != value) {
            values[index - 1] = value;
        }
        return this;
    }

    public Arguments withNumber(int index, double number) {
        values[index - 1] = null;
        numbers[index - 1] = number;
        return this;
    }

    /** Takes all the arguments from an activation's registers, from {@code first} on. */
    void copy(@Nullable LuaValue[] fromValues, double[] fromNumbers, int first) {
        for (int i = 0; i < count; i++) {
            double number = fromNumbers[first + i];
            values[i] = Double.isNaN(number) ? fromValues[first + i] : null;
            numbers[i] = number;
        }
    }

    public Frame frame() {
        return frame;
    }

    public LuaState state() {
        return frame.state;
    }

    public int count() {
        return count;
    }

    /** An argument, or nil after the last. */
    public LuaValue get(int index) {
        if (index > count) {
            return LuaValue.NIL;
        }
        LuaValue value = values[index - 1];
        return value == null ? Numbers.box(numbers[index - 1]) : value instanceof Rope ? value.checkstring() : value;
    }

    /** The arguments from one on. */
    public Varargs from(int first) {
        if (first >= count) {
            return first == count ? get(first) : LuaValue.NONE;
        }
        LuaValue[] rest = new LuaValue[count - first + 1];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = get(first + i);
        }
        return LuaValue.varargsOf(rest);
    }

    /** An argument that must be there, though it may be nil. */
    public LuaValue any(int index) {
        if (index > count) {
            throw badArgument(index, "value expected");
        }
        return get(index);
    }

    /** The type of an argument that must be there. */
    public int type(int index) {
        return index <= count && values[index - 1] == null
                ? LuaValue.TNUMBER
                : any(index).type();
    }

    public boolean isNil(int index) {
        return index > count || values[index - 1] == LuaValue.NIL;
    }

    public boolean isTruthy(int index) {
        return index <= count && Values.isTruthy(values[index - 1]);
    }

    /** An argument that is a number, or else NaN. The index must not be past the count. */
    public double numberOrNaN(int index) {
        LuaValue value = values[index - 1];
        return value == null ? numbers[index - 1] : Numbers.orNaN(value);
    }

    /** Tells whether an argument is a number, or a string that spells one. */
    public boolean isNumber(int index) {
        return index <= count && (values[index - 1] == null || Numbers.coerce(values[index - 1]) != null);
    }

    public double number(int index) {
        if (index <= count && values[index - 1] == null) {
            return numbers[index - 1];
        }
        LuaValue number = Numbers.coerce(get(index));
        if (number == null) {
            throw wrongType(index, "number");
        }
        return Numbers.unbox(number);
    }

    /** A number with its fraction dropped. One that does not fit is the lowest, as C makes it on x64. */
    public long integer(int index) {
        double number = number(index);
        return Math.abs(number) < 0x1p63 ? (long) number : Long.MIN_VALUE;
    }

    public long integer(int index, long fallback) {
        return isNil(index) ? fallback : integer(index);
    }

    /** The same cut to 32 bits, where Lua takes a C int. */
    public int int32(int index) {
        return (int) integer(index);
    }

    public int int32(int index, int fallback) {
        return isNil(index) ? fallback : int32(index);
    }

    public LuaString string(int index) {
        LuaValue value = get(index);
        if (!Values.isText(value)) {
            throw wrongType(index, "string");
        }
        return Values.toText(value);
    }

    public String text(int index) {
        return LuaText.decode(string(index));
    }

    public String text(int index, String fallback) {
        return isNil(index) ? fallback : text(index);
    }

    public Table table(int index) {
        if (get(index) instanceof Table table) {
            return table;
        }
        throw wrongType(index, "table");
    }

    public LuaValue function(int index) {
        if (!get(index).isfunction()) {
            throw wrongType(index, "function");
        }
        return get(index);
    }

    public String option(int index, @Nullable String fallback, String... options) {
        String chosen = fallback == null ? text(index) : text(index, fallback);
        if (!List.of(options).contains(chosen)) {
            throw badArgument(index, "invalid option '" + chosen + "'");
        }
        return chosen;
    }

    /** Calls a function with two arguments and returns its first result. It cannot yield. */
    public LuaValue call(LuaValue function, LuaValue a, LuaValue b) {
        frame.coroutine.javaCalls++;
        try {
            return complete(Calls.call(frame, function, a, b));
        } finally {
            frame.coroutine.javaCalls--;
        }
    }

    /** Runs one of the {@link Operations} to its end and returns its first result. It cannot yield. */
    public LuaValue evaluate(Function<Frame, @Nullable Varargs> operation) {
        frame.coroutine.javaCalls++;
        try {
            return complete(operation.apply(frame));
        } finally {
            frame.coroutine.javaCalls--;
        }
    }

    private LuaValue complete(@Nullable Varargs results) {
        frame.state.setCurrent(frame);
        if (results != null) {
            return Values.settle(Values.first(results));
        }
        LuaValue result =
                Values.settle(requireNonNull(Scheduler.complete(frame)).arg1());
        boolean negate = frame.negatePending;
        frame.negatePending = false;
        return negate ? LuaValue.valueOf(!Values.isTruthy(result)) : result;
    }

    /** Has the Java stack unwind, and then finishes the builtin with the work. The builtin must return this null. */
    public @Nullable Varargs afterUnwinding(Supplier<Varargs> work) {
        Scheduler.unwindAndThen(frame, () -> {
            frame.state.setCurrent(frame);
            Varargs results = work.get();
            if (frame.coroutine.hook != null) {
                frame.coroutine.hook.onReturn(frame);
            }
            return results;
        });
        return null;
    }

    /** Lets the host stop a builtin that takes long. */
    public void poll() {
        frame.state.poll(frame);
    }

    /** The caller's file and line, as in {@code "main.lua:3: "}. */
    public String where() {
        return LuaText.decode(CallStack.where(CallStack.caller(frame)));
    }

    /** An error at the caller's line. */
    public ScriptError error(String message) {
        return new ScriptError(LuaText.of(where() + message), frame);
    }

    public ScriptError wrongType(int index, String expected) {
        return badArgument(
                index,
                expected + " expected, got "
                        + (index > count ? "no value" : get(index).typename()));
    }

    public ScriptError badArgument(int index, String reason) {
        ValueOrigin origin = CallStack.origin(frame);
        String name = origin != null
                ? LuaText.decode(origin.name())
                : Objects.requireNonNullElse(((Builtin) frame.function).qualifiedName(), "?");
        int position = origin != null && origin.kind().equals("method") ? index - 1 : index;
        return error(
                position == 0
                        ? "calling '" + name + "' on bad self (" + reason + ")"
                        : "bad argument #" + position + " to '" + name + "' (" + reason + ")");
    }
}
