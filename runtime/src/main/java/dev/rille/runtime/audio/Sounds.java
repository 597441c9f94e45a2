package dev.rille.runtime.audio;

/** Sounds, held in memory as a whole. */
public interface Sounds {
    /** Loads a WAV file, or silence if that fails. The same path gives the same handle. */
    long load(String path);

    /** Ends a handle, and stops the sound wherever it plays. */
    void destroy(long sound);

    /** The length in seconds. */
    double length(long sound);

    /**
     * Plays the sound in this frame's audio phase. It may overlap itself.
     *
     * @param volume 1 is the file's own level
     * @param pitch 2 is an octave up, and twice as fast
     * @param pan from -1 (left) to 1 (right)
     */
    void play(long sound, float volume, float pitch, float pan);
}
