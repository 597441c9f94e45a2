package dev.rille.runtime.testing;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Ends a fuzzing process that hangs, and says on what. */
public final class FuzzProgress {
    private static final long PATIENCE_SECONDS = 60;

    private final AtomicLong steps = new AtomicLong();
    private volatile Supplier<String> current = () -> "the start";

    public FuzzProgress() {
        Thread main = Thread.currentThread();
        Thread watcher = new Thread(() -> {
            for (long seen = -1; steps.get() != seen; ) {
                seen = steps.get();
                new CompletableFuture<>()
                        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join();
            }
            System.out.println("FAULT it hangs in " + current.get() + Arrays.toString(main.getStackTrace()));
            Runtime.getRuntime().halt(3);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    /** With {@code -Dtrace} each step is printed first, for finding a crash. */
    public void begin(Supplier<String> step) {
        current = step;
        steps.incrementAndGet();
        if (System.getProperty("trace") != null) {
            System.out.println(step.get());
        }
    }

    public void fault(Object what) {
        System.out.println("FAULT " + what + " in " + current.get());
        if (what instanceof Throwable thrown) {
            Arrays.stream(thrown.getStackTrace()).limit(6).forEach(frame -> System.out.println("    " + frame));
        }
    }
}
