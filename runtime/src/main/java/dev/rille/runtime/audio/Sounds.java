package dev.rille.runtime.audio;

import org.joml.Vector3fc;

/**
 * Sounds, held in memory as a whole. A sound can overlap itself, and each method acts on all its voices. Changes take
 * effect in the audio phase, and queries already agree with them.
 */
public interface Sounds {
    /** Loads a WAV, Ogg Vorbis, MP3 or FLAC file, or silence if that fails. The same path gives the same handle. */
    long load(String path);

    /** Creates a sound from samples from -1 to 1, in one channel or in two by turns. */
    long create(float[] samples, int rate, int channels);

    /** Ends a handle, and stops the sound. */
    void destroy(long sound);

    /** The length in seconds. */
    double length(long sound);

    /**
     * Starts a voice.
     *
     * @param volume 1 is the file's own level
     * @param pitch 2 is an octave up, and twice as fast
     * @param pan from -1 (left) to 1 (right)
     */
    void play(long sound, float volume, float pitch, float pan);

    /** Starts a voice with a volume of 1, a pitch of 1 and a pan of 0. */
    default void play(long sound) {
        play(sound, 1, 1, 0);
    }

    /** Starts a voice at a place, heard from the active camera: at full volume within the radius, and at half from twice as far. */
    void playAt(long sound, Vector3fc position, float volume, float pitch, float radius);

    /** Moves the voices that have a place. */
    void setPosition(long sound, Vector3fc position);

    /** Pauses or resumes. */
    void setPaused(long sound, boolean paused);

    /** Stops all voices. */
    void stop(long sound);

    /** Tells whether a voice is playing and not paused. */
    boolean isPlaying(long sound);

    /** Sets a volume that multiplies that of each voice, now and later. */
    void setVolume(long sound, float volume);

    /** Sets a pitch that multiplies that of each voice. */
    void setPitch(long sound, float pitch);

    /** Sets a pan that is added to that of each voice. */
    void setPan(long sound, float pan);

    /** Sets whether voices start again at their end. */
    void setLoop(long sound, boolean loop);

    /** Tells whether it starts again at its end. */
    boolean isLooping(long sound);
}
