package dev.rille.runtime.log;

/** Where a host's messages go. Any thread may call it. */
@FunctionalInterface
public interface LogSink {
    /** Takes one message from a subsystem such as {@code audio} or {@code lua}. */
    void write(LogLevel level, String subsystem, String message);

    /** The default: the SLF4J logger {@code dev.rille.SUBSYSTEM}, with whatever back end the program has. */
    static LogSink slf4j() {
        return (level, subsystem, message) -> org.slf4j.LoggerFactory.getLogger("dev.rille." + subsystem)
                .atLevel(org.slf4j.event.Level.valueOf(level.name()))
                .log(message);
    }
}
