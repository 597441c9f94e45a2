package dev.rille.runtime.audio.internal;

import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import java.util.ArrayList;
import java.util.List;

/** The voices of all sounds. When there are too many, the one that started first gives way. */
final class Voices {
    static final int MAX = 128;

    /** In the order in which they started. */
    final List<Voice> live = new ArrayList<>();
    /** Those whose source the device has yet to take back. */
    final List<Voice> ended = new ArrayList<>();

    @SuppressWarnings("ReferenceEquality")
    void apply(CommandCursor command, Sound sound) {
        switch (command.type()) {
            case PLAY_SOUND, PLAY_SOUND_AT -> start(command, sound);
            case SET_SOUND_VOLUME -> sound.volume = command.number(0);
            case SET_SOUND_PITCH -> sound.pitch = command.number(0);
            case SET_SOUND_PAN -> sound.pan = command.number(0);
            case SET_SOUND_LOOP -> sound.loops = command.number(0) != 0;
            default -> {
                for (int i = live.size() - 1; i >= 0; i--) {
                    if (live.get(i).sound == sound) {
                        change(command, i);
                    }
                }
            }
        }
    }

    private void change(CommandCursor command, int index) {
        switch (command.type()) {
            case PAUSE_SOUND -> live.get(index).paused = command.number(0) != 0;
            case MOVE_SOUND -> command.vector(0, live.get(index).place);
            default -> end(index, true);
        }
    }

    private void start(CommandCursor command, Sound sound) {
        if (sound.file.data().seconds() == 0) {
            return;
        }
        Voice voice = new Voice(sound);
        voice.volume = command.number(0);
        voice.ownPitch = command.number(1);
        if (command.type() == CommandType.PLAY_SOUND) {
            voice.pan = command.number(2);
        } else {
            voice.radius = command.number(2);
            command.vector(3, voice.place);
        }
        if (live.size() == MAX) {
            end(0, true);
        }
        live.add(voice);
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
