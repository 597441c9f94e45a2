package dev.rille.lua.internal.api;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A call's arguments after they were held against the declaration, counted from 1.
 *
 * <p>One object serves every call of a function, so read the arguments before running any Lua.
 */
public final class CheckedArguments {
    private static final double LEAST_HANDLE = 0x1p41;

    private final Parameter[] parameters;
    private final Handles handles;
    private final double[] fallbacks;
    private final int lastRequired;
    private final double[] numbers;
    private final Vector3f[] vectors;
    private final StringBuilder characters = new StringBuilder();
    private final NumberList list = new NumberList();
    private float[] row = {};
    private @Nullable LuaString lastDecoded;
    private String lastText = "";
    private @Nullable Arguments raw;

    CheckedArguments(List<Parameter> parameters, Handles handles) {
        this.parameters = parameters.toArray(Parameter[]::new);
        this.handles = handles;
        numbers = new double[parameters.size() + 1];
        vectors = new Vector3f[numbers.length];
        fallbacks = new double[numbers.length];
        int required = 0;
        for (int index = 1; index < numbers.length; index++) {
            fallbacks[index] = parameters.get(index - 1).fallback();
            required = parameters.get(index - 1).optional() ? required : index;
        }
        lastRequired = required;
    }

    void check(Arguments args) {
        if (raw != args) {
            raw = args;
        }
        int given = Math.min(args.count(), parameters.length);
        for (int index = 1; index <= given; index++) {
            double number = args.bareNumber(index);
            if (isPlainlyRight(index, number)) {
                numbers[index] = number;
            } else {
                checkOne(args, index);
            }
        }
        for (int index = given + 1; index <= parameters.length; index++) {
            numbers[index] = fallbacks[index];
            if (index <= lastRequired) {
                checkOne(args, index);
            }
        }
    }

    /** What drawing passes many thousand times in a frame. */
    private boolean isPlainlyRight(int index, double number) {
        Parameter parameter = parameters[index - 1];
        if (parameter.type() == ValueType.NUMBER) {
            return number < LEAST_HANDLE;
        }
        HandleKind kind = parameter.kind();
        return kind != null && (long) number == number && handles.isValid((long) number, kind);
    }

    private void checkOne(Arguments args, int index) {
        Parameter parameter = parameters[index - 1];
        if (parameter.optional() && args.isNil(index)) {
            numbers[index] = parameter.fallback();
        } else if (!accepts(parameter, args, index)) {
            String got = index > args.count() ? "no value" : args.get(index).typename();
            throw new ArgumentException(parameter.name(), parameter.typeLabel() + " expected, got " + got);
        }
    }

    private boolean accepts(Parameter parameter, Arguments args, int index) {
        return switch (parameter.type()) {
            case NUMBER, INTEGER, HANDLE -> args.isNumber(index) && readNumber(parameter, args, index);
            case PATH_OR_HANDLE, NAME_OR_INDEX ->
                isString(index) || (args.isNumber(index) && readNumber(parameter, args, index));
            case STRING -> args.get(index).isstring();
            // An unset field is nil, which Lua takes for false. An argument that was left out is a mistake.
            case BOOLEAN -> args.get(index).isboolean() || (args.isNil(index) && index <= args.count());
            case FUNCTION -> args.get(index).isfunction();
            case TABLE -> args.get(index).istable();
            case ANY -> index <= args.count();
        };
    }

    private boolean readNumber(Parameter parameter, Arguments args, int index) {
        double number = args.number(index);
        numbers[index] = number;
        if (number >= LEAST_HANDLE && parameter.kind() == null && parameter.type() != ValueType.HANDLE) {
            refuseHandle(parameter, number);
        }
        if (parameter.type() == ValueType.NUMBER) {
            return true;
        }
        if (number != Math.rint(number)) {
            throw new ArgumentException(parameter.name(), parameter.typeLabel() + " expected, got " + args.text(index));
        }
        HandleKind kind = parameter.kind();
        if (kind != null && !handles.isValid((long) number, kind) && !(number == 0 && parameter.optional())) {
            throw new ArgumentException(parameter.name(), handles.whyInvalid((long) number, kind));
        }
        return true;
    }

    /** A colour in a number's place means that an argument before it was left out. */
    private void refuseHandle(Parameter parameter, double number) {
        for (HandleKind kind : HandleKind.values()) {
            if (number == Math.rint(number) && handles.isValid((long) number, kind)) {
                throw new ArgumentException(
                        parameter.name(), parameter.typeLabel() + " expected, got a " + kind.label());
            }
        }
    }

    public Arguments raw() {
        return requireNonNull(raw);
    }

    public double number(int index) {
        return numbers[index];
    }

    public float real(int index) {
        return (float) numbers[index];
    }

    public int integer(int index) {
        return (int) numbers[index];
    }

    public long handle(int index) {
        return (long) numbers[index];
    }

    /** Three numbers in a row. The vector is reused by the next call. */
    public Vector3fc vector(int index) {
        if (vectors[index] == null) {
            vectors[index] = new Vector3f();
        }
        return vectors[index].set(real(index), real(index + 1), real(index + 2));
    }

    /** Some numbers in a row. The array is reused by the next call. */
    public float[] reals(int index, int count) {
        row = row.length == count ? row : new float[count];
        for (int i = 0; i < count; i++) {
            row[i] = real(index + i);
        }
        return row;
    }

    /** The option that an integer counts to, from 0. */
    public <T> T choice(int index, List<T> options) {
        if (numbers[index] < 0 || numbers[index] >= options.size()) {
            String reason = "must be from 0 to " + (options.size() - 1) + ", got " + raw().text(index);
            throw new ArgumentException(parameters[index - 1].name(), reason);
        }
        return options.get(integer(index));
    }

    public LuaValue value(int index) {
        return raw().get(index);
    }

    public boolean isGiven(int index) {
        return !raw().isNil(index);
    }

    public boolean isString(int index) {
        return value(index).type() == LuaValue.TSTRING;
    }

    public boolean bool(int index) {
        return value(index).toboolean();
    }

    public boolean bool(int index, boolean fallback) {
        return isGiven(index) ? bool(index) : fallback;
    }

    /** The numbers in a list, which may also hold pairs of them, as {@code {x, y}} or with those names. */
    public NumberList listOrVector(int index) {
        return list.readVector(parameters[index - 1].name(), value(index));
    }

    public NumberList list(int index) {
        return list.read(parameters[index - 1].name(), value(index));
    }

    public String text(int index) {
        LuaString given = raw().string(index);
        if (given != lastDecoded) {
            lastDecoded = given;
            lastText = LuaText.decode(given);
        }
        return lastText;
    }

    /** Text that is valid until the next call. */
    public CharSequence characters(int index) {
        return LuaText.decode(raw().string(index), characters);
    }
}
