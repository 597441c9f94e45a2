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
        int given = Math.min(args.count(), all.length);
        for (int i = 0; i < given; i++) {
            if (!all[i].takeBare(args.bareNumber(i + 1), handles)) {
                all[i].check(args, handles);
            }
        }
        for (int i = given; i < all.length; i++) {
            if (i < required) {
                all[i].check(args, handles);
            } else {
                all[i].takeDefault();
            }
        }
    }

    Arguments raw() {
        return requireNonNull(raw);
    }
}
