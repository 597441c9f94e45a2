package dev.rille.lua.internal.script;

import dev.rille.loader.internal.Backends;
import dev.rille.lua.internal.engine.vm.Translator;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.runtime.log.Log;

/** All that a scripted game needs of a system, beside the host's services. */
public interface ScriptBackend {
    /** Work that is being repeated. */
    interface Repetition extends AutoCloseable {
        /** Waits for a run that is under way. */
        @Override
        void close();
    }

    static ScriptBackend find() {
        return Backends.find(ScriptBackend.class);
    }

    /**
     * Opens the place that the option {@code save-dir} names.
     *
     * @param replays whether the store must be ready for a replay
     */
    SaveStore openSaves(String place, boolean replays, Log log);

    /** Returns what makes one state's hot Lua quicker. The state closes it. */
    Translator newTranslator();

    /** Repeats work with a pause before each run, even while a script runs. A back end with one thread cannot, and does nothing. */
    Repetition repeat(String name, long pauseNanos, Runnable work);
}
