package dev.rille.lua.internal.engine.vm;

import org.jspecify.annotations.Nullable;

/** Turns hot register code into JVM code. */
public interface Translator {
    /** Returns a region that starts at the entry, or null if it cannot make one. */
    @Nullable
    Region translate(EntryPoint entry);

    /** How many calls or loop rounds make code hot. */
    int threshold();
}
