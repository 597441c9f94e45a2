package dev.rille.runtime.audio.internal;

import dev.rille.runtime.frame.internal.SoundSink;
import java.util.List;

/** What one sound will be doing after this frame's commands. */
final class SoundPreview implements SoundSink {
    boolean playing;
    boolean loops;
    private boolean hasVoices;
    private boolean isEmpty;

    /** Starts from what the sound is doing now. */
    void copy(Sound sound, List<Voice> live) {
        playing = false;
        loops = sound.loops;
        hasVoices = false;
        isEmpty = sound.file.data().seconds() == 0;
        for (int i = 0; i < live.size(); i++) {
            Voice voice = live.get(i);
            if (voice.sound.equals(sound)) {
                hasVoices = true;
                playing |= !voice.paused;
            }
        }
    }

    private void setVoices(boolean any) {
        hasVoices = any;
        playing = any;
    }

    @Override
    public void playSound(long sound, float volume, float pitch, float pan) {
        setVoices(!isEmpty);
    }

    @Override
    public void playSoundAt(long sound, float volume, float pitch, float radius, float x, float y, float z) {
        setVoices(!isEmpty);
    }

    @Override
    public void stopSound(long sound) {
        setVoices(false);
    }

    @Override
    public void pauseSound(long sound, boolean paused) {
        playing = hasVoices && !paused;
    }

    @Override
    public void setSoundLoop(long sound, boolean loop) {
        loops = loop;
    }

    @Override
    public void moveSound(long sound, float x, float y, float z) {}

    @Override
    public void setSoundVolume(long sound, float volume) {}

    @Override
    public void setSoundPitch(long sound, float pitch) {}

    @Override
    public void setSoundPan(long sound, float pan) {}
}
