package dev.rille.lua.internal.api;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.Handles;
import java.util.Comparator;
import java.util.List;
import org.luaj.vm2.Varargs;

/** A declared function in one game: it picks the form, checks the arguments, and words what goes wrong. */
final class BoundFunction<G> implements Builtin.Body {
    private final G game;
    /** Those that take the most arguments come first. */
    private final List<Form<G>> forms;

    private record Form<G>(ApiFunction<G> declared, CheckedArguments arguments) {}

    BoundFunction(List<ApiFunction<G>> declared, G game, Handles handles) {
        this.game = game;
        this.forms = declared.stream()
                .map(form -> new Form<>(form, new CheckedArguments(form.parameters(), handles)))
                .sorted(Comparator.comparingInt(
                        form -> -form.declared().parameters().size()))
                .toList();
    }

    @Override
    public Varargs call(Arguments args) {
        Form<G> form = formFor(args.count());
        try {
            form.arguments().check(args);
            return form.declared().body().call(game, form.arguments());
        } catch (ArgumentException e) {
            throw args.error(describe(form.declared(), e));
        } catch (GameException | LoadException e) {
            throw args.error(form.declared().name() + ": " + e.getMessage());
        }
    }

    /** Takes the longer of two forms as soon as the shorter cannot hold the arguments. */
    private Form<G> formFor(int count) {
        int chosen = 0;
        while (chosen + 1 < forms.size()
                && count <= forms.get(chosen + 1).declared().parameters().size()) {
            chosen++;
        }
        return forms.get(chosen);
    }

    private String describe(ApiFunction<G> function, ArgumentException fault) {
        int position =
                function.parameters().stream().map(Parameter::name).toList().indexOf(fault.argument()) + 1;
        return "bad argument " + (position == 0 ? "" : "#" + position + " ") + "'" + fault.argument() + "' to '"
                + function.name() + "' (" + fault.reason() + ")";
    }
}
