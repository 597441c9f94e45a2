package dev.rille.runtime.swing;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds up the JVM's exit until a game has ended, as {@code EXIT_ON_CLOSE} disposes of no window. */
final class ExitHook {
    private static final long PATIENCE_SECONDS = 10;

    private ExitHook() {}

    /** Plays a game, which an exit meanwhile asks to stop. */
    static void around(Runnable game, Runnable stop) {
        CountDownLatch over = new CountDownLatch(1);
        Thread hook = new Thread(
                () -> {
                    stop.run();
                    await(over);
                },
                "rille-exit");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            game.run();
        } finally {
            over.countDown();
            remove(hook);
        }
    }

    private static void await(CountDownLatch over) {
        try {
            over.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is exiting, and the hook has nothing left to wait for.
        }
    }
}
