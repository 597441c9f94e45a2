package dev.rille.runtime.audio;

/** The volume of each bus, which is 1 at first. */
public interface Volumes {
    /** Sets a volume, clamped to the range from 0 to 100, in the audio phase. */
    void set(Bus bus, float volume);

    /** The volume that was set last. */
    float get(Bus bus);
}
