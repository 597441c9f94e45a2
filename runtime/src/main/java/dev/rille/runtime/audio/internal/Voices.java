package dev.rille.runtime.audio.internal;

import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.frame.internal.SoundSink;
import dev.rille.runtime.handle.internal.HandlePool;
import java.util.ArrayList;
import java.util.List;

/** The voices of all sounds. When there are too many, the one that started first gives way. */
final class Voices implements SoundSink {
    static final int MAX = 128;

    /** In the order in which they started. */
    final List<Voice> live = new ArrayList<>();
    /** Those whose source the device has yet to take back. */
    final List<Voice> ended = new ArrayList<>();

    private final HandlePool<Sound> sounds;

    Voices(HandlePool<Sound> sounds) {
        this.sounds = sounds;
    }

    @Override
    public void playSound(long sound, float volume, float pitch, float pan) {
        Voice voice = new Voice(sounds.pinned(sound));
        voice.pan = pan;
        start(voice, volume, pitch);
    }

    @Override
    public void playSoundAt(long sound, float volume, float pitch, float radius, float x, float y, float z) {
        Voice voice = new Voice(sounds.pinned(sound));
        voice.radius = radius;
        voice.place.set(x, y, z);
        start(voice, volume, pitch);
    }

    private void start(Voice voice, float volume, float pitch) {
        if (voice.sound.file.data().seconds() == 0) {
            return;
        }
        voice.volume = volume;
        voice.ownPitch = pitch;
        if (live.size() == MAX) {
            end(0, true);
        }
        live.add(voice);
    }

    @Override
    public void moveSound(long sound, float x, float y, float z) {
        Sound wanted = sounds.pinned(sound);
        for (int i = live.size() - 1; i >= 0; i--) {
            if (live.get(i).sound.equals(wanted)) {
                live.get(i).place.set(x, y, z);
            }
        }
    }

    @Override
    public void pauseSound(long sound, boolean paused) {
        Sound wanted = sounds.pinned(sound);
        for (int i = live.size() - 1; i >= 0; i--) {
            if (live.get(i).sound.equals(wanted)) {
                live.get(i).paused = paused;
            }
        }
    }

    @Override
    public void stopSound(long sound) {
        Sound wanted = sounds.pinned(sound);
        for (int i = live.size() - 1; i >= 0; i--) {
            if (live.get(i).sound.equals(wanted)) {
                end(i, true);
            }
        }
    }

    @Override
    public void setSoundVolume(long sound, float volume) {
        sounds.pinned(sound).volume = volume;
    }

    @Override
    public void setSoundPitch(long sound, float pitch) {
        sounds.pinned(sound).pitch = pitch;
    }

    @Override
    public void setSoundPan(long sound, float pan) {
        sounds.pinned(sound).pan = pan;
    }

    @Override
    public void setSoundLoop(long sound, boolean loop) {
        sounds.pinned(sound).loops = loop;
    }

    private void end(int index, boolean cut) {
        Voice voice = live.remove(index);
        voice.cut = cut;
        if (voice.source != null) {
            ended.add(voice);
        }
    }

    void dropReleased() {
        for (int i = live.size() - 1; i >= 0; i--) {
            if (live.get(i).sound.released) {
                end(i, true);
            }
        }
    }

    void hearFrom(Cameras cameras) {
        CameraView camera = null;
        for (int i = 0; i < live.size(); i++) {
            if (live.get(i).radius > 0) {
                camera = camera == null ? cameras.view(cameras.active()) : camera;
                live.get(i).hearFrom(camera);
            }
        }
    }

    void advance(double dt) {
        for (int i = live.size() - 1; i >= 0; i--) {
            if (!live.get(i).advance(dt)) {
                end(i, false);
            }
        }
    }
}
