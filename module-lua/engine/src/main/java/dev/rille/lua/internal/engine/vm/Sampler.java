package dev.rille.lua.internal.engine.vm;

/** Hears where a state spends its time. */
public interface Sampler {
    /**
     * Runs on the script's thread, soon after {@link LuaState#requestSample}. It must not call Lua.
     *
     * @param frame the Lua function that was running at the request, or whose builtin was
     * @param weight the sum of the requests that this answers
     */
    void sample(Frame frame, long weight);
}
