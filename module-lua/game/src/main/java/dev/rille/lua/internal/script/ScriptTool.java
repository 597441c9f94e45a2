package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.vm.ScriptError;

/** A debugger or a profiler. It follows a game through its restarts, and is called on the game's thread. */
public interface ScriptTool {
    /** Comes at the start and after each restart, with a new state that has not loaded any Lua. */
    void attach(ScriptRun run);

    /** Comes when Rille's own globals are in place, and none of the game's. */
    default void beforeEntry() {}

    /** Comes before each frame's Lua, even if the game is halted. */
    default void beginFrame() {}

    /** Comes before an error that no script caught is reported. Its frames are intact until more Lua runs. */
    default void uncaught(ScriptError error) {}

    /** Comes after the run's last Lua. */
    default void detach() {}
}
