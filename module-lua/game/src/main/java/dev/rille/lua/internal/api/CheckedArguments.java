package dev.rille.lua.internal.api;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.runtime.handle.Handles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one function, in their order. Each call is checked against them, and leaves its values in them. */
final class CheckedArguments {
    private Argument[] arguments = {};
    private @Nullable Argument first;
    private int required;
    /** How many the last call passed. The others still hold their defaults. */
    private int lastCount = -1;

    private @Nullable Argument firstLeftOut;
    private @Nullable Arguments raw;

    int size() {
        return arguments.length;
    }

    boolean hasOptions() {
        return Arrays.stream(arguments).anyMatch(OptionsArgument.class::isInstance);
    }

    <A extends Argument> A add(A argument) {
        if (first == null) {
            first = argument;
        } else {
            arguments[arguments.length - 1].next = argument;
        }
        arguments = Arrays.copyOf(arguments, arguments.length + 1);
        arguments[arguments.length - 1] = argument;
        return argument;
    }

    /** Ends the declaration, and returns its parameters. */
    List<Parameter> finish() {
        Parameter[] parameters = new Parameter[arguments.length];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = arguments[i].parameter();
            required = parameters[i].optional() ? required : i + 1;
        }
        return List.of(parameters);
    }

    void check(Arguments args, Handles handles) {
        if (raw != args) {
            raw = args;
        }
        if (args.count() != lastCount) {
            leaveOutFrom(args.count());
        }
        // The JIT would make a loop over the array several times as long, for rounds that it never has.
        Argument end = firstLeftOut;
        for (Argument each = first; each != null && each != end; each = each.next) {
            if (!each.takeBare(args.bareNumber(each.position()), handles)) {
                each.check(args, handles);
            }
        }
        if (lastCount < required) {
            refuseMissing(args, handles);
        }
    }

    private void refuseMissing(Arguments args, Handles handles) {
        for (int i = lastCount; i < required; i++) {
            arguments[i].check(args, handles);
        }
    }

    private void leaveOutFrom(int count) {
        lastCount = count;
        firstLeftOut = count < arguments.length ? arguments[count] : null;
        for (int i = count; i < arguments.length; i++) {
            arguments[i].takeDefault();
        }
    }

    Arguments raw() {
        return requireNonNull(raw);
    }
}
