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
    private int required;
    /** How many the last call passed. The others still hold their defaults. */
    private int lastCount = -1;

    /** A bit for each argument that the last call left out before the last required one. */
    private long missing;

    private @Nullable Arguments raw;

    int size() {
        return arguments.length;
    }

    boolean hasOptions() {
        return Arrays.stream(arguments).anyMatch(OptionsArgument.class::isInstance);
    }

    <A extends Argument> A add(A argument) {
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
        Argument[] all = arguments;
        int count = Math.min(args.count(), all.length);
        if (count != lastCount) {
            leaveOutFrom(count);
        }
        // The plain numbers come first, because a loop with no call in it runs much faster.
        long others = missing;
        for (int i = 0; i < count; i++) {
            if (!all[i].takeBare(args.numberOrNaN(i + 1))) {
                others |= 1L << i;
            }
        }
        for (; others != 0; others &= others - 1) {
            int i = Long.numberOfTrailingZeros(others);
            if (i >= count || !all[i].tookLiveHandle(handles)) {
                all[i].check(args, handles);
            }
        }
    }

    private void leaveOutFrom(int count) {
        lastCount = count;
        missing = 0;
        for (int i = count; i < arguments.length; i++) {
            arguments[i].takeDefault();
            missing |= i < required ? 1L << i : 0;
        }
    }

    Arguments raw() {
        return requireNonNull(raw);
    }
}
