package dev.rille.examples.bench;

import dev.rille.runtime.host.Host;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Measures the frames of a host once it is warm. */
record Frames(double medianMillis, double worstPercentMillis, double bytesPerFrame) {
    private static final int WARM_UP = 400;
    private static final int MEASURED = 400;

    static Frames of(Host host, Runnable beforeEach) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] millis = new double[MEASURED];
        long allocated = 0;
        for (int frame = -WARM_UP; frame < MEASURED; frame++) {
            allocated = frame == 0 ? threads.getCurrentThreadAllocatedBytes() : allocated;
            long start = System.nanoTime();
            beforeEach.run();
            host.tick();
            millis[Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
        List<Double> samples = Arrays.stream(millis).boxed().toList();
        return new Frames(Programs.quantile(samples, 0.5), Programs.quantile(samples, 0.99), (double) bytes / MEASURED);
    }

    static void printHeader() {
        Programs.printHeader(List.of("Scene", "ms per frame", "Draw calls", "Bytes allocated per frame"));
    }

    static void print(String scene, Host host, Runnable beforeEach) {
        Frames frames = of(host, beforeEach);
        Programs.printRow(List.of(
                scene, frames.medianMillis, host.services().debug().stats().drawCalls(), frames.bytesPerFrame));
    }
}
