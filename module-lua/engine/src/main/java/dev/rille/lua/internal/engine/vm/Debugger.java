package dev.rille.lua.internal.engine.vm;

/**
 * Decides where a state stops. Each method runs on the script's thread, and may look at frames and call Lua. Nothing is
 * reported to the debugger in the meantime.
 */
public interface Debugger {
    /** A function that has such a line is interpreted, and {@link #shouldStop} hears of each of its lines. */
    boolean hasBreakpoint(Chunk chunk, int line);

    /**
     * Comes before a line of a function with a breakpoint, and before every instruction while stepping. Only this frame's
     * locals are sure to be visible.
     */
    boolean shouldStop(Frame frame, boolean startsLine);

    /** Comes after {@link #shouldStop} said yes, once the callers' locals are visible too. The script waits for it. */
    void stopped(Frame frame);

    /** Comes soon after {@link Debugging#interrupt}, if Lua is running, or else when it next runs. */
    void interrupted(Frame frame);

    boolean wantsCaughtErrors();

    /** Comes before {@code pcall}, {@code xpcall} or {@code coroutine.resume} gets an error, whose frames are intact. */
    void caught(ScriptError error);
}
