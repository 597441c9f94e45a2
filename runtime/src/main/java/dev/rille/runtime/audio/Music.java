package dev.rille.runtime.audio;

/**
 * Tracks that are decoded as they play. Changes take effect in the audio phase, and queries already agree with them.
 * Times are seconds.
 */
public interface Music {
    /** Opens a WAV, Ogg Vorbis, MP3 or FLAC file, or silence if that fails. The same path gives the same handle. */
    long load(String path);

    /** Ends a handle, and stops the track. */
    void destroy(long music);

    /** Plays from the position, fading in over a time that may be 0. A track that is playing plays on. */
    void play(long music, float fade);

    /** Plays from the position, with no fade. */
    default void play(long music) {
        play(music, 0);
    }

    /** Stops at the position, after fading out. */
    void pause(long music, float fade);

    /** Stops and goes back to the start, after fading out. */
    void stop(long music, float fade);

    /** Tells whether it plays, which it does until a fade out ends. */
    boolean isPlaying(long music);

    /** Sets the volume, gliding there over a time that may be 0. */
    void setVolume(long music, float volume, float fade);

    /** Sets the pitch, and with it the speed. */
    void setPitch(long music, float pitch);

    /** Sets whether it loops, which at first it does not. */
    void setLoop(long music, boolean loop);

    /** Sets the part that loops. An end of 0 is the end of the track. */
    void setLoopPoints(long music, double start, double end);

    /** Moves the position, which is clamped to the track. */
    void seek(long music, double seconds);

    /** The position. */
    double position(long music);

    /** The length. */
    double length(long music);

    /** The bytes of decoded sound that the playing tracks held in the last frame. */
    long decodedBytes();
}
