package dev.rille.runtime.module;

import dev.rille.runtime.error.GameException;
import org.jspecify.annotations.Nullable;

/** A function that passes between Java and a script, in either direction. It belongs to the host's thread. */
@FunctionalInterface
public interface ScriptFunction {
    /**
     * Calls it, and returns its first result. What a Java function throws becomes an error in the script.
     *
     * @throws GameException if the function is a script's and raises an error
     */
    @Nullable
    Object call(@Nullable Object... arguments);
}
