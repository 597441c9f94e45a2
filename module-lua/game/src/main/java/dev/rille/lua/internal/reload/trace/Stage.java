package dev.rille.lua.internal.reload.trace;

import java.util.function.Supplier;
import org.luaj.vm2.LuaValue;

/** Where recorded code runs: on the live objects, or on drafts of them. */
public interface Stage {
    /** Comes before the code first looks at an object that it did not make. */
    default void open(LuaValue object) {}

    void beforeWrite(LuaValue object);

    /** Comes before the code goes on unrecorded. */
    void beforeUnrecorded();

    /** Runs another file's code in the middle of this. */
    default <T> T around(Supplier<T> otherCode) {
        return otherCode.get();
    }
}
