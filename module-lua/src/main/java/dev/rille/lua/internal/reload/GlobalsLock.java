package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import org.jspecify.annotations.Nullable;

/**
 * Lifts a metatable on the globals while a file runs again that first ran without it. Such a metatable often forbids new
 * globals, and would refuse the file's own definitions.
 */
final class GlobalsLock {
    private final Table globals;
    private @Nullable Table lifted;

    /** Whether the globals had a metatable at the start and at the end of a file's run. */
    record Span(boolean atStart, boolean atEnd) {
        private boolean locks() {
            return !atStart && atEnd;
        }
    }

    GlobalsLock(Table globals) {
        this.globals = globals;
    }

    boolean isOn() {
        return globals.metatable() != null;
    }

    /** Prepares a file's next run, and returns what to do after it. */
    Runnable liftFor(Span lastRun) {
        if (lastRun.atStart() || !isOn()) {
            return () -> {};
        }
        lifted = globals.metatable();
        globals.setMetatable(null);
        // A file that did the locking decides afresh whether to.
        return lastRun.locks() ? () -> {} : this::putBack;
    }

    /** Does to the lock what a module would have done, had it not been loaded already. */
    void replay(Span run) {
        if (run.locks()) {
            putBack();
        }
    }

    private void putBack() {
        if (!isOn()) {
            globals.setMetatable(lifted);
        }
    }

    void forgetLifted() {
        lifted = null;
    }
}
