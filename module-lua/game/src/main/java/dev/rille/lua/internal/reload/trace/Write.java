package dev.rille.lua.internal.reload.trace;

import org.luaj.vm2.LuaValue;

/** What a run did to one slot. */
public final class Write {
    public LuaValue before;
    public LuaValue after;
    /** Whether it had read the slot first, as {@code x = x or {}} does. */
    public final boolean followsRead;

    /** Whether a called function stepped a number. Other statements, and the game, may step it too, in any order. */
    public boolean isCount;

    /** Whether it made an empty table on first use, which others may have filled since. */
    public boolean isSharedContainer;

    public Write(LuaValue before, boolean followsRead) {
        this.before = before;
        after = before;
        this.followsRead = followsRead;
    }

    public double step() {
        return isCount ? after.todouble() - before.todouble() : 0;
    }
}
