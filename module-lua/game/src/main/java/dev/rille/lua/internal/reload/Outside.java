package dev.rille.lua.internal.reload;

import java.util.List;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaValue;

/** What reloading needs of the Java side. */
public interface Outside {
    /** The Lua values that Java holds on to. */
    List<LuaValue> values();

    void rewire(UnaryOperator<LuaValue> change);

    /** Runs work that must not count towards the script's time limit. */
    void untimed(Runnable work);

    /** Empties the canvas that is being drawn on. */
    void clearCanvas();

    /** Lets a resource that a statement has created again go on from the old one. Returns false if it starts anew. */
    boolean handOver(long old, long fresh);

    /** Tells the user that part of an edit has not taken effect. */
    void warn(String message);
}
