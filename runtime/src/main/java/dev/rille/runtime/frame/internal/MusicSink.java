package dev.rille.runtime.frame.internal;

/** Takes the commands for music. A fade is in seconds. */
public interface MusicSink {
    void playMusic(long music, float fade);

    void pauseMusic(long music, float fade);

    void stopMusic(long music, float fade);

    void seekMusic(long music, double seconds);

    void setMusicLoopPoints(long music, double start, double end);

    void setMusicLoop(long music, boolean loop);

    void setMusicVolume(long music, float volume, float fade);

    void setMusicPitch(long music, float pitch);
}
