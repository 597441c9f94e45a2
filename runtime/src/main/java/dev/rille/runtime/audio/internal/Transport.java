package dev.rille.runtime.audio.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.AudioCommandCodec;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.MusicSink;
import org.jspecify.annotations.Nullable;

/** Where a track is and how it plays, apart from any device. */
final class Transport implements MusicSink {
    /** A shorter loop would spend its time seeking. */
    static final double SHORTEST_LOOP = 0.01;

    final Ramp volume = new Ramp();
    final Ramp fade = new Ramp();
    boolean playing;
    float pitch = 1;
    double position;
    /** Rises whenever the position jumps. */
    int jumps;

    private boolean looping;
    private double loopFrom;
    private double loopTo;
    private @Nullable CommandType afterFade;

    /** The track's length while a command is applied. */
    private double trackLength;

    void copy(Transport other) {
        volume.copy(other.volume);
        fade.copy(other.fade);
        playing = other.playing;
        pitch = other.pitch;
        position = other.position;
        looping = other.looping;
        loopFrom = other.loopFrom;
        loopTo = other.loopTo;
        afterFade = other.afterFade;
    }

    void apply(CommandCursor command, double length) {
        trackLength = length;
        AudioCommandCodec.readMusic(command, this);
        if (loops(length) && position >= end(length)) {
            jumpTo(loopFrom);
        }
    }

    @Override
    public void playMusic(long music, float fade) {
        if (!playing || afterFade != null) {
            this.fade.level = playing ? this.fade.level : 0;
            this.fade.head(1, fade);
        }
        playing = trackLength > 0;
        afterFade = null;
    }

    @Override
    public void pauseMusic(long music, float fade) {
        fadeOut(CommandType.PAUSE_MUSIC, fade);
    }

    @Override
    public void stopMusic(long music, float fade) {
        fadeOut(CommandType.STOP_MUSIC, fade);
    }

    private void fadeOut(CommandType then, float seconds) {
        // A script may ask again in every frame of the fade.
        if (afterFade != then || seconds == 0) {
            afterFade = then;
            fade.head(0, playing ? seconds : 0);
            advanceFades(0);
        }
    }

    @Override
    public void seekMusic(long music, double seconds) {
        jumpTo(Math.min(trackLength, seconds));
    }

    @Override
    public void setMusicLoopPoints(long music, double start, double end) {
        loopFrom = start;
        loopTo = end;
    }

    @Override
    public void setMusicLoop(long music, boolean loop) {
        looping = loop;
    }

    @Override
    public void setMusicVolume(long music, float volume, float fade) {
        this.volume.head(volume, fade);
    }

    @Override
    public void setMusicPitch(long music, float pitch) {
        this.pitch = pitch;
    }

    private void jumpTo(double seconds) {
        position = seconds;
        jumps++;
    }

    void stop() {
        playing = false;
        afterFade = null;
        jumpTo(0);
    }

    private double loopEnd(double length) {
        return loopTo == 0 ? length : Math.min(loopTo, length);
    }

    boolean loops(double length) {
        return looping && loopEnd(length) - loopFrom >= SHORTEST_LOOP;
    }

    double loopStart() {
        return loopFrom;
    }

    /** Where it stops, or loops. */
    double end(double length) {
        return loops(length) ? loopEnd(length) : length;
    }

    void advanceFades(double dt) {
        volume.advance(dt);
        fade.advance(dt);
        if (afterFade == CommandType.STOP_MUSIC && fade.level == 0) {
            stop();
        } else if (afterFade != null && fade.level == 0) {
            playing = false;
            afterFade = null;
        }
    }

    /** Moves on by some of the track's own seconds. */
    void advance(double played, double length) {
        position += played;
        double end = end(length);
        if (position >= end && loops(length)) {
            position = loopFrom + (position - end) % (end - loopFrom);
        } else if (position >= end - 1e-9 && !loops(length)) {
            stop();
        }
    }
}
