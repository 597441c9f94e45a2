package dev.rille.runtime.log;

/** Where a host's messages go. Any thread may call it. */
@FunctionalInterface
public interface LogSink {
    /** Takes one message from a subsystem such as {@code audio} or {@code lua}. */
    void write(LogLevel level, String subsystem, String message);

    /** The default: the SLF4J logger {@code dev.rille.SUBSYSTEM}, or if SLF4J has no back end the JDK's of that name. */
    static LogSink slf4j() {
        return (level, subsystem, message) -> {
            String name = "dev.rille." + subsystem;
            if (System.getProperty("slf4j.provider") == null
                    && java.util.ServiceLoader.load(org.slf4j.spi.SLF4JServiceProvider.class).stream()
                            .findAny()
                            .isEmpty()) {
                System.getLogger(name)
                        .log(
                                level == LogLevel.WARN
                                        ? System.Logger.Level.WARNING
                                        : System.Logger.Level.valueOf(level.name()),
                                message);
            } else {
                org.slf4j.LoggerFactory.getLogger(name)
                        .atLevel(org.slf4j.event.Level.valueOf(level.name()))
                        .log(message);
            }
        };
    }
}
