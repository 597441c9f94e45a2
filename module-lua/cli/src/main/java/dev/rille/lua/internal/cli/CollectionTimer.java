package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Keeps the collector going under a plain script. A script may loop until a finalizer runs or a weak entry goes, and the
 * JVM can optimise away all of that loop's garbage, so that it never collects by itself.
 */
final class CollectionTimer {
    private static final long PERIOD_MILLIS = 200;

    private final Timer timer = new Timer("lua-collection", true);

    CollectionTimer(LuaState lua) {
        TimerTask suggestion = new TimerTask() {
            @Override
            public void run() {
                lua.suggestCollection();
            }
        };
        timer.schedule(suggestion, PERIOD_MILLIS, PERIOD_MILLIS);
    }

    void stop() {
        timer.cancel();
    }
}
