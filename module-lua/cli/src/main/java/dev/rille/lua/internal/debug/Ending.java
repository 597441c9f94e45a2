package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.script.ScriptRun;
import dev.rille.runtime.host.internal.DebugAccess;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ends the game as closing its window would. A hook that does not return is stopped, so that {@code shutdown} can run. */
final class Ending {
    /** Editors wait only a moment before they kill an adapter. */
    private static final Duration FOR_THE_RUNNING_HOOK = Duration.ofSeconds(1);

    /** Among these is {@code shutdown}, which may have much to save. */
    private static final Duration FOR_LATER_HOOKS = Duration.ofSeconds(5);

    private volatile boolean begun;
    private @Nullable ScriptRun run;

    boolean hasBegun() {
        return begun;
    }

    synchronized void follow(ScriptRun next) {
        run = next;
        if (begun) {
            DebugAccess.of(next.context()).quit();
        }
    }

    /** Any thread may call this. */
    synchronized void begin() {
        if (begun) {
            return;
        }
        // Before a stopped game goes on, and perhaps reaches its next hook.
        stopLater(FOR_THE_RUNNING_HOOK);
        begun = true;
        if (run != null) {
            follow(run);
        }
    }

    private synchronized void stopLater(Duration patience) {
        Consumer<String> stop = run == null ? reason -> {} : run.stopper().get();
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    stop.accept("stopped, because the debug session has ended");
                    stopLater(FOR_LATER_HOOKS);
                });
    }
}
