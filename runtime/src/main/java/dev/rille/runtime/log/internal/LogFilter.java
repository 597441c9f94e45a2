package dev.rille.runtime.log.internal;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.log.LogSink;
import dev.rille.runtime.log.Logging;
import java.util.Objects;

/** Stands between a host's logs and its sink. */
public final class LogFilter implements Logging, LogSink, Subject {
    private final Owner owner = new Owner();
    private final LogSink sink;
    private volatile LogLevel lowest;

    public LogFilter(LogSink sink, LogLevel lowest) {
        this.sink = sink;
        this.lowest = lowest;
    }

    @Override
    public void write(LogLevel level, String subsystem, String message) {
        if (level.compareTo(lowest) >= 0) {
            sink.write(level, subsystem, message);
        }
    }

    @Override
    public LogLevel level() {
        owner.check();
        return lowest;
    }

    @Override
    public void setLevel(LogLevel level) {
        owner.check();
        lowest = Objects.requireNonNull(level);
    }

    @Override
    public Runnable saveForReload() {
        LogLevel saved = lowest;
        return () -> lowest = saved;
    }
}
