package dev.rille.runtime.log;

/** How much a message matters, least first. */
public enum LogLevel {
    DEBUG,
    INFO,
    WARN,
    ERROR
}
