package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * One parameter of one function, with the value that the current call passed for it. Each subclass reads that value as
 * one Java type.
 *
 * <p>The same object serves every call, so read it before running any Lua.
 */
public abstract class Argument {
    private static final double LEAST_HANDLE = 0x1p41;

    @Nullable
    Argument next;

    private final CheckedArguments call;
    private final int position;
    private final boolean isNumber;
    private final @Nullable HandleKind kind;
    private Parameter parameter;
    private double fallback;
    private double number;
    private @Nullable Advice advice;

    private record Advice(HandleKind mistaken, String text) {}

    Argument(CheckedArguments call, Parameter parameter) {
        this.call = call;
        this.parameter = parameter;
        position = call.size() + 1;
        isNumber = parameter.type() == ValueType.NUMBER;
        kind = parameter.kind();
    }

    /** Adds advice to the error for a handle of this kind, which users pass when they mean another function. */
    public final void adviseOn(HandleKind mistaken, String text) {
        advice = new Advice(mistaken, text);
    }

    final Parameter parameter() {
        return parameter;
    }

    /** Lets a call leave this argument out. {@link #number} is then the fallback. */
    final void makeOptional(double value, Parameter.Default shown) {
        fallback = value;
        parameter = parameter.asOptional(shown);
    }

    /**
     * Takes an unboxed number or a live handle, which drawing passes many thousand times a frame. Returns false for
     * anything that needs {@link #check}. A call to that from here would make this too big for the JIT to inline.
     */
    final boolean takeBare(double bare, Handles handles) {
        number = bare;
        return isNumber
                ? bare < LEAST_HANDLE
                : kind != null && (long) bare == bare && handles.isValid((long) bare, kind);
    }

    final void takeDefault() {
        number = fallback;
    }

    final void check(Arguments args, Handles handles) {
        if (parameter.optional() && args.isNil(position)) {
            number = fallback;
        } else if (!accepts(args, handles)) {
            throw wrongType(
                    position > args.count() ? "no value" : args.get(position).typename());
        }
    }

    private boolean accepts(Arguments args, Handles handles) {
        return switch (parameter.type()) {
            case NUMBER, INTEGER, HANDLE -> takeNumber(args, handles);
            case PATH_OR_HANDLE, NAME_OR_INDEX -> isString() || takeNumber(args, handles);
            case ONE_OR_LIST -> args.get(position).istable() || takeNumber(args, handles);
            case STRING -> args.get(position).isstring();
            // An unset field is nil, which Lua takes for false. An argument that was left out is a mistake.
            case BOOLEAN -> args.get(position).isboolean() || (args.isNil(position) && position <= args.count());
            case FUNCTION -> args.get(position).isfunction();
            case TABLE -> args.get(position).istable();
            case ANY -> position <= args.count();
        };
    }

    private boolean takeNumber(Arguments args, Handles handles) {
        if (!args.isNumber(position)) {
            return false;
        }
        number = args.number(position);
        if (advice != null && handles.isValid((long) number, advice.mistaken)) {
            throw wrongType("a " + advice.mistaken.label() + "; " + advice.text);
        }
        if (number >= LEAST_HANDLE && kind == null && parameter.type() != ValueType.HANDLE) {
            refuseHandle(handles);
        }
        if (!isNumber && number != Math.rint(number)) {
            throw wrongType(args.text(position));
        }
        if (kind != null && number == 0 && parameter.optional()) {
            number = fallback;
        } else if (kind != null && !handles.isValid((long) number, kind)) {
            throw error(handles.whyInvalid((long) number, kind));
        }
        return true;
    }

    /** A colour in a number's place means that an argument before it was left out. */
    private void refuseHandle(Handles handles) {
        for (HandleKind each : HandleKind.values()) {
            if (number == Math.rint(number) && handles.isValid((long) number, each)) {
                throw wrongType("a " + each.label());
            }
        }
    }

    private ArgumentException wrongType(String got) {
        return error(parameter.typeLabel() + " expected, got " + got);
    }

    /** Returns an error that blames this argument. */
    public final ArgumentException error(String reason) {
        return new ArgumentException(parameter.name(), reason);
    }

    /** Tells whether the call passed anything but nil. */
    public final boolean isGiven() {
        return !raw().isNil(position);
    }

    boolean isString() {
        return value().type() == LuaValue.TSTRING;
    }

    final double number() {
        return number;
    }

    final LuaValue value() {
        return raw().get(position);
    }

    final Arguments raw() {
        return call.raw();
    }

    final int position() {
        return position;
    }
}
