package dev.rille.runtime.frame.internal;

/** Takes the command for the buses. */
public interface VolumeSink {
    /** Takes the ordinal of a {@code Bus}. */
    void setVolume(int bus, float volume);
}
