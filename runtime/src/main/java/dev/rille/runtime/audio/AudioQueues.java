package dev.rille.runtime.audio;

/**
 * Queues of samples that a game generates while they play. Changes take effect in the audio phase, and queries already
 * agree with them. A queue empties by the lengths of the frames, so it reports the same with any sound card, or none.
 */
public interface AudioQueues {
    /** How many seconds a queue holds. */
    int MAX_SECONDS = 10;

    /** Creates an empty queue with one or two channels. It plays on the bus for music or for effects. */
    long create(int rate, int channels, Bus bus);

    /** Stops a queue and destroys it. */
    void destroy(long queue);

    /**
     * Appends a copy of the first {@code length} samples. They go from -1 to 1, and two channels alternate.
     *
     * @return false if the queue has no room for all of them now, in which case it takes none
     */
    boolean push(long queue, float[] samples, int length);

    /** Appends a copy of all the samples. */
    default boolean push(long queue, float[] samples) {
        return push(queue, samples, samples.length);
    }

    /** Returns how many samples have yet to play, in each channel. */
    int queued(long queue);

    /** Pauses or resumes. A paused queue keeps its samples, and takes more. */
    void setPaused(long queue, boolean paused);

    /** Drops the samples that have yet to play. */
    void clear(long queue);

    /** Sets the volume, which is 1 by default. */
    void setVolume(long queue, float volume);
}
