package dev.rille.runtime.log;

/** Chooses which of a host's messages reach its {@link LogSink}. A restart puts the level back. */
public interface Logging {
    /** The lowest level that is logged. */
    LogLevel level();

    /** Drops the messages below a level, from all subsystems. */
    void setLevel(LogLevel level);
}
