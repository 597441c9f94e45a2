package dev.rille.lua.internal.desktop;

import dev.rille.lua.internal.engine.desktop.BackgroundTranslator;
import dev.rille.lua.internal.engine.vm.Translator;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.lua.internal.script.ScriptBackend;
import dev.rille.runtime.log.Log;
import java.nio.file.Path;

/** Saves in a folder, and a thread for each repetition. */
public final class DesktopScriptBackend implements ScriptBackend {
    @Override
    public SaveStore openSaves(String place, boolean replays, Log log) {
        return new SaveFolder(Path.of(place), replays, log);
    }

    @Override
    public Repetition repeat(String name, long pauseNanos, Runnable work) {
        return new RepeatingThread(name, pauseNanos, work);
    }

    @Override
    public Translator newTranslator() {
        return BackgroundTranslator.unlessOverridden();
    }
}
