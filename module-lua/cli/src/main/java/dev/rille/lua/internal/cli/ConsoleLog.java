package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.log.LogSink;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the log to stderr, and to a file if one is given. */
final class ConsoleLog implements LogSink, AutoCloseable {
    private final boolean verbose;
    private final PrintStream file;

    ConsoleLog(boolean verbose, @Nullable Path path) {
        this.verbose = verbose;
        file = new PrintStream(
                path == null ? OutputStream.nullOutputStream() : new OutputFile(path).stream(), true, UTF_8);
    }

    @Override
    public void write(LogLevel level, String subsystem, String message) {
        System.err.println(line(level, subsystem, message));
        writeToFile(level, subsystem, message);
    }

    /** The host does the filtering, so that a game can ask for debug messages too. */
    HostConfig attachTo(HostConfig config) {
        return config.log(this).logLevel(verbose ? LogLevel.DEBUG : LogLevel.INFO);
    }

    void writeToFile(LogLevel level, String subsystem, String message) {
        file.println(line(level, subsystem, message));
    }

    private static String line(LogLevel level, String subsystem, String message) {
        return "[" + subsystem + "] " + level.name().toLowerCase(Locale.ROOT) + ": " + message;
    }

    @Override
    public void close() {
        file.close();
    }
}
