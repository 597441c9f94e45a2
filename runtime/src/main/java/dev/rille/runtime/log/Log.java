package dev.rille.runtime.log;

/** The log of one subsystem. */
public final class Log {
    private final LogSink sink;
    private final String subsystem;

    /** Writes to {@code sink} under the name {@code subsystem}. */
    public Log(LogSink sink, String subsystem) {
        this.sink = sink;
        this.subsystem = subsystem;
    }

    /** Writes a message at any level. */
    public void write(LogLevel level, String message) {
        sink.write(level, subsystem, message);
    }

    /** Writes what only helps in tracing a fault. */
    public void debug(String message) {
        write(LogLevel.DEBUG, message);
    }

    /** Writes what is worth knowing. */
    public void info(String message) {
        write(LogLevel.INFO, message);
    }

    /** Writes what is wrong but has been worked around. */
    public void warn(String message) {
        write(LogLevel.WARN, message);
    }

    /** Writes what failed. */
    public void error(String message) {
        write(LogLevel.ERROR, message);
    }
}
