package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.engine.vm.Debugger;
import dev.rille.lua.internal.engine.vm.Debugging;
import dev.rille.lua.internal.script.ScriptRun;
import dev.rille.runtime.host.internal.DebugAccess;

/** The debugger's parts that belong to one Lua state, and end with it. */
final class DebuggedRun implements AutoCloseable {
    final ScriptRun script;
    final DebugAccess host;
    final Debugging debugging;
    final Evaluator evaluator;
    final ValueText text;
    final Contents contents;
    final Variables variables;

    DebuggedRun(ScriptRun script, Debugger debugger) {
        this.script = script;
        host = DebugAccess.of(script.context());
        debugging = script.lua().debug(debugger);
        evaluator = new Evaluator(script, debugging);
        text = new ValueText(script.lua(), debugging, host);
        contents = new Contents(script, text);
        variables = new Variables(contents, evaluator, text);
    }

    /** Has the game's thread do some work before the next frame. Any thread may ask. */
    void post(Runnable work) {
        try {
            host.post(work);
        } catch (IllegalStateException closed) {
            // The session serves what is left.
        }
    }

    @Override
    public void close() {
        evaluator.close();
    }
}
