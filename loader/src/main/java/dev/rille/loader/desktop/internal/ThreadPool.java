package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.WorkerPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Holds no thread while idle, and never keeps the JVM alive. */
public final class ThreadPool implements WorkerPool {
    private final ThreadPoolExecutor pool;

    /** Each thread does one thing first. */
    public ThreadPool(String name, int threads, Runnable first) {
        pool = new ThreadPoolExecutor(
                threads,
                threads,
                5,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(
                            () -> {
                                first.run();
                                work.run();
                            },
                            name);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        pool.allowCoreThreadTimeOut(true);
    }

    @Override
    public void execute(Runnable work) {
        pool.execute(work);
    }

    @Override
    public void cancel() {
        pool.shutdownNow();
    }

    @Override
    public void finish() {
        pool.shutdown();
        try {
            pool.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
