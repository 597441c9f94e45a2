package dev.rille.lua.internal.cli;

import dev.rille.runtime.host.Host;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C and a kill end the game as closing its window would, so that its shutdown hook runs. */
final class CleanExit implements AutoCloseable {
    static final long PATIENCE_SECONDS = 3;

    private final CountDownLatch finished = new CountDownLatch(1);

    void quitOnSignal(Host host) {
        Thread hook = new Thread(() -> {
            host.quit();
            try {
                if (!finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    System.err.println("rille: the game did not stop, so it was ended");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The signal came while the game was loading.
            host.quit();
        }
    }

    @Override
    public void close() {
        finished.countDown();
    }
}
