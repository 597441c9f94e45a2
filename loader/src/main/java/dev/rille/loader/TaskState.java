package dev.rille.loader;

/** Where a task stands. It leaves {@link #PENDING} once. */
public enum TaskState {
    PENDING,
    DONE,
    FAILED,
    CANCELLED
}
