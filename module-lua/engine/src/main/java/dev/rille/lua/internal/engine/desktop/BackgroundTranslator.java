package dev.rille.lua.internal.engine.desktop;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.Translator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Translates on a thread of its own, one region at a time, while the interpreter goes on.
 *
 * <p>Translated code beats the interpreter only once the JVM has optimised it. So this takes on a region only when a core
 * is free for that work, and holds the region back until the JVM has at least compiled it.
 */
public final class BackgroundTranslator implements Translator {
    /** Sooner would spend time on code that is only briefly warm, and would know less of it. */
    private static final int THRESHOLD = 2000;

    /** At the start the JVM is still optimising the interpreter, which helps all code at once. */
    private static final long FIRST_PATIENCE_MS = 1500;

    private static final long PATIENCE_MS = 150;
    private static final long IDLE_SECONDS = 2;

    private final int threshold;
    private @Nullable Worker worker;
    private volatile boolean ready;

    private record Worker(ThreadPoolExecutor thread, ProcessorLoad load) {}

    public BackgroundTranslator(int threshold) {
        this.threshold = threshold;
    }

    /**
     * Returns the translator for a game or a script. The property {@code rille.lua.threshold} chooses one that works at
     * once on the script's own thread, so that a fault shows in each run at the same place.
     */
    public static Translator unlessOverridden() {
        Integer threshold = Integer.getInteger("rille.lua.threshold");
        return threshold == null ? new BackgroundTranslator(THRESHOLD) : new JvmTranslator(threshold);
    }

    @Override
    public int threshold() {
        return threshold;
    }

    @Override
    public boolean isReady() {
        if (worker == null) {
            start();
        }
        return ready;
    }

    private void start() {
        var thread = new ThreadPoolExecutor(
                0,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread made = new Thread(work, "rille-translator");
                    made.setDaemon(true);

                    return made;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        Worker started = new Worker(thread, new ProcessorLoad());
        worker = started;
        thread.execute(() -> becomeReady(started, FIRST_PATIENCE_MS));
    }

    private void becomeReady(Worker on, long patience) {
        ready = on.load().awaitFreeCore(patience);
    }

    @Override
    public CompletableFuture<@Nullable Region> translate(HotCode code) {
        Worker on = requireNonNull(worker);
        ready = false;
        CompletableFuture<@Nullable Region> region = CompletableFuture.supplyAsync(() -> prepare(code), on.thread());
        on.thread().execute(() -> becomeReady(on, PATIENCE_MS));
        return region;
    }

    private static @Nullable Region prepare(HotCode code) {
        try {
            Region region = JvmTranslator.define(code);
            if (region != null) {
                RegionPrimer.awaitCompiled(region, code.isCall);
            }
            return region;
        } catch (OutOfMemoryError e) {
            // The script that filled the heap gets that error on its own thread.
            return null;
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.thread().shutdownNow();
        }
    }
}
