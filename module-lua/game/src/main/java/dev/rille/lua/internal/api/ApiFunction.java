package dev.rille.lua.internal.api;

import java.util.List;
import org.luaj.vm2.Varargs;

/** One form of a Lua function. Forms of the same name differ in how many arguments they take. */
public record ApiFunction<G>(
        String name, String description, List<Parameter> parameters, List<Parameter> results, Body<G> body) {
    /** The work of a function, on arguments that have been checked. */
    public interface Body<G> {
        Varargs call(G game, CheckedArguments args);
    }

    /** The work of a function that returns nothing. */
    public interface Action<G> {
        void call(G game, CheckedArguments args);
    }
}
