package dev.rille.lua.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.rille.runtime.debug.FrameStats;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Host;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs a host's frames, and keeps the figures of {@code --stats}. */
final class RunStats {
    private static final int VERSION = 1;
    private static final double MB = 1 << 20;

    private final com.sun.management.ThreadMXBean threads =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The others count work that goes on beside the game. */
    private final GarbageCollectorMXBean[] collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
            .toArray(GarbageCollectorMXBean[]::new);

    private final Distribution frameMillis = new Distribution();
    private final Distribution scriptMillis = new Distribution();
    private final Distribution drainMillis = new Distribution();
    private final Distribution drawCalls = new Distribution();
    private final Distribution commands = new Distribution();
    private final Distribution allocatedBytes = new Distribution();
    private final Map<String, Object> handles = new LinkedHashMap<>();
    private long frames;
    private long firstFrameMillis;
    private long collections;
    private long pausedMillis;
    private long longestPauseMillis;

    /** Does what {@link Host#run} does. The handles are counted before the game's last hooks free them. */
    void run(Host host) {
        host.start();
        long collectionsBefore = sum(GarbageCollectorMXBean::getCollectionCount);
        try {
            while (tick(host)) {
                host.awaitNextFrame();
            }
        } finally {
            collections = sum(GarbageCollectorMXBean::getCollectionCount) - collectionsBefore;
            Arrays.stream(HandleKind.values())
                    .forEach(kind ->
                            handles.put(kind.label(), host.services().handles().count(kind)));
        }
        host.stop();
    }

    private boolean tick(Host host) {
        long pausedBefore = sum(GarbageCollectorMXBean::getCollectionTime);
        long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        long frameBefore = host.services().time().frame();
        boolean goesOn = host.tick();
        if ((!goesOn && host.services().time().frame() == frameBefore)
                || host.services().restarts().isReplaying()) {
            return goesOn;
        }
        frameMillis.add((System.nanoTime() - start) / 1e6);
        allocatedBytes.add((double) (threads.getCurrentThreadAllocatedBytes() - allocatedBefore));
        long paused = sum(GarbageCollectorMXBean::getCollectionTime) - pausedBefore;
        pausedMillis += paused;
        longestPauseMillis = Math.max(longestPauseMillis, paused);
        FrameStats last = host.services().debug().stats();
        scriptMillis.add(1000 * last.scriptTime());
        drainMillis.add(1000 * last.drainTime());
        drawCalls.add(last.drawCalls());
        commands.add(last.commands());
        if (++frames == 1) {
            firstFrameMillis = ManagementFactory.getRuntimeMXBean().getUptime();
        }
        return goesOn;
    }

    private long sum(java.util.function.ToLongFunction<GarbageCollectorMXBean> figure) {
        long sum = 0;
        for (GarbageCollectorMXBean collector : collectors) {
            sum += figure.applyAsLong(collector);
        }
        return sum;
    }

    byte[] json() {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("version", VERSION);
        all.put("frames", frames);
        all.put("first_frame_ms", firstFrameMillis);
        all.put("frame_ms", frameMillis.summary());
        all.put("script_ms", scriptMillis.summary());
        all.put("drain_ms", drainMillis.summary());
        all.put("draw_calls", drawCalls.summary());
        all.put("commands", commands.summary());
        all.put("allocated_bytes", allocatedBytes.summary());
        all.put(
                "gc",
                new TreeMap<>(Map.of(
                        "collections", collections, "total_ms", pausedMillis, "longest_ms", longestPauseMillis)));
        all.put("memory_mb", memory());
        all.put("handles", handles);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            write(json, all);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeNumber(new BigDecimal(value.toString())
                    .setScale(3, java.math.RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString());
        }
    }

    /** Only Linux tells a process its peak. */
    private static Map<String, Object> memory() {
        Map<String, Object> memory = new LinkedHashMap<>();
        memory.put(
                "heap", ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MB);
        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
            status.filter(line -> line.startsWith("VmHWM:"))
                    .forEach(line -> memory.put("peak_resident", Long.parseLong(line.replaceAll("\\D", "")) / 1024.0));
            return memory;
        } catch (IOException e) {
            return memory;
        }
    }
}
