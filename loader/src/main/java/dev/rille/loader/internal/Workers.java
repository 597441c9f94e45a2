package dev.rille.loader.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public final class Workers {
    private Workers() {}

    /** A pool that holds no thread while idle, and never keeps the JVM alive. */
    public static ExecutorService pool(String name, int threads) {
        return pool(name, threads, () -> {});
    }

    /** The same, with something for each thread to do first. */
    public static ExecutorService pool(String name, int threads, Runnable first) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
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
        return pool;
    }
}
