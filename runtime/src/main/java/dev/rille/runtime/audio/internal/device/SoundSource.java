package dev.rille.runtime.audio.internal.device;

/** Plays one whole sound at a time. */
public interface SoundSource extends AudioSource {
    /** Takes a sound, and waits to play it from a position. */
    void load(SoundBuffer sound, double seconds);

    boolean holds(SoundBuffer sound);

    /** Lets go of the sound, after it was stopped. */
    void unload();

    void setLooping(boolean loops);

    void pause();
}
