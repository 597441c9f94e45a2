package dev.rille.runtime.frame.internal;

/** Takes the commands for sounds. */
public interface SoundSink {
    void playSound(long sound, float volume, float pitch, float pan);

    void playSoundAt(long sound, float volume, float pitch, float radius, float x, float y, float z);

    void moveSound(long sound, float x, float y, float z);

    void pauseSound(long sound, boolean paused);

    void stopSound(long sound);

    void setSoundVolume(long sound, float volume);

    void setSoundPitch(long sound, float pitch);

    void setSoundPan(long sound, float pan);

    void setSoundLoop(long sound, boolean loop);
}
