package dev.rille.runtime.audio.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for a sound card until there is one. Opening one can take a while, so it is done on another thread. */
final class DeviceSearch implements AutoCloseable {
    private static final long PAUSE_SECONDS = 1;

    private final CompletableFuture<AudioDevice> found = new CompletableFuture<>();

    DeviceSearch(Supplier<Optional<AudioDevice>> opener) {
        Thread thread = new Thread(() -> search(opener), "rille-sound-card");
        thread.setDaemon(true);
        thread.start();
    }

    private void search(Supplier<Optional<AudioDevice>> opener) {
        while (true) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(PAUSE_SECONDS));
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
    AudioDevice poll() {
        return found.isDone() ? found.join() : null;
    }

    @Override
    public void close() {
        if (!found.cancel(false)) {
            found.join().close();
        }
    }
}
