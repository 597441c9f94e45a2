package dev.rille.lua.internal.reload.trace;

import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One call that a statement made to something outside Lua, such as {@code create_canvas} or {@code math.random}. */
public final class HostCall {
    final Signature signature;
    /** Its first argument if that is a handle, or else 0. */
    final long subject;

    final Ownership.Owner owner;
    /** The tables and functions among its arguments. */
    public final List<LuaValue> objects;

    Varargs results = LuaValue.NONE;
    /** False if the results alone cannot stand for the call. */
    boolean isReplayable = true;
    /** Whether it was the first to begin drawing on its canvas. */
    boolean isFirstOnCanvas;

    /** A function's name, and its arguments with tables and functions as their fingerprints. */
    record Signature(String name, List<Object> arguments) {}

    HostCall(Signature signature, long subject, List<LuaValue> objects, Ownership.Owner owner) {
        this.signature = signature;
        this.subject = subject;
        this.objects = objects;
        this.owner = owner;
    }

    String name() {
        return signature.name();
    }

    /** The same call in a later run, which takes over the results and what they own. */
    HostCall replayedWith(List<LuaValue> laterObjects) {
        HostCall replayed = new HostCall(signature, subject, laterObjects, owner);
        replayed.results = results;
        return replayed;
    }
}
