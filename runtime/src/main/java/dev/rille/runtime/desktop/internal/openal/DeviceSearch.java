package dev.rille.runtime.desktop.internal.openal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for a sound card until there is one. Opening one can take a while, so it is done on another thread. */
final class DeviceSearch implements AutoCloseable {
    static final Duration PAUSE = Duration.ofSeconds(1);

    private final CompletableFuture<OpenAlDevice> found = new CompletableFuture<>();

    DeviceSearch(Supplier<Optional<OpenAlDevice>> opener, Duration firstPause) {
        Thread thread = new Thread(() -> search(opener, firstPause), "rille-sound-card");
        thread.setDaemon(true);
        thread.start();
    }

    private void search(Supplier<Optional<OpenAlDevice>> opener, Duration firstPause) {
        for (Duration pause = firstPause; !found.isDone(); pause = PAUSE) {
            LockSupport.parkNanos(pause.toNanos());
            if (found.isDone()) {
                return;
            }
            opener.get().ifPresent(device -> {
                device.leaveThread();
                if (!found.complete(device)) {
                    device.close();
                }
            });
        }
    }

    @Nullable
    OpenAlDevice poll() {
        return found.isDone() ? found.join() : null;
    }

    @Override
    public void close() {
        if (!found.cancel(false)) {
            found.join().close();
        }
    }
}
