package dev.rille.lua.internal.api;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.Handles;
import java.util.List;
import java.util.function.Function;
import org.luaj.vm2.Varargs;

/**
 * A declared function in one game: it checks the arguments, and words what goes wrong. The JVM trusts a record's fields
 * not to change, so translated code that has this as a constant calls the body directly.
 */
record BoundFunction<G>(
        ApiFunction declared, CheckedArguments arguments, Function<G, Varargs> body, G game, Handles handles)
        implements Builtin.Body {
    /** Forms are declared from the shortest on, and a call takes the first that can hold its arguments. */
    static <G> Builtin.Body of(List<Binding<G>> forms, G game, Handles handles) {
        Binding<G> first = forms.get(0);
        Builtin.Body bound =
                new BoundFunction<>(first.declared(), first.arguments(), first.bodyWith(handles), game, handles);
        if (forms.size() == 1) {
            return bound;
        }
        Builtin.Body longer = of(forms.subList(1, forms.size()), game, handles);
        int most = first.arguments().size();
        return args -> args.count() <= most ? bound.call(args) : longer.call(args);
    }

    @Override
    public Varargs call(Arguments args) {
        try {
            arguments.check(args, handles);
            return body.apply(game);
        } catch (ArgumentException | GameException | LoadException e) {
            throw args.error(describe(e));
        }
    }

    private String describe(RuntimeException failure) {
        if (!(failure instanceof ArgumentException fault)) {
            return declared.name() + ": " + failure.getMessage();
        }
        int position =
                declared.parameters().stream().map(Parameter::name).toList().indexOf(fault.argument()) + 1;
        if (position == 0 && arguments.hasOptions()) {
            return "bad option '" + fault.argument() + "' to '" + declared.name() + "' (" + fault.reason() + ")";
        }
        return "bad argument " + (position == 0 ? "" : "#" + position + " ") + "'" + fault.argument() + "' to '"
                + declared.name() + "' (" + fault.reason() + ")";
    }
}
