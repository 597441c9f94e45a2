package dev.rille.runtime.audio.internal.device;

/** Plays a queue of chunks with no gap between them. */
public interface StreamSource extends AudioSource {
    /** Adds a copy of the first frames to the queue. */
    void queue(float[] stereo, int frames, int rate);

    /** Removes the chunks that have played, and returns how many they were. */
    int dropPlayedChunks();

    /** How many frames have played, from the start of the first chunk in the queue. */
    int position();

    /** How many frames have yet to play. */
    int remaining();

    /** Waits at the start of the queue. */
    void rewind();
}
