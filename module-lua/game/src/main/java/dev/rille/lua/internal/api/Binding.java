package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.Handles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Varargs;

/** A function's declaration, with the code that runs it. */
record Binding<G>(
        ApiFunction declared,
        CheckedArguments arguments,
        @Nullable OptionsArgument options,
        Function<G, Varargs> body) {
    /** The body, after the reading of its options. That is kept out of the check that every call runs. */
    Function<G, Varargs> bodyWith(Handles handles) {
        OptionsArgument table = options;
        return table == null
                ? body
                : game -> {
                    table.read(handles);
                    return body.apply(game);
                };
    }
}
