package dev.rille.lua.internal.api;

import java.util.function.Function;
import org.luaj.vm2.Varargs;

/** A function's declaration, with the code that runs it. */
record Binding<G>(ApiFunction declared, CheckedArguments arguments, Function<G, Varargs> body) {}
