package dev.rille.runtime.audio.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import org.jspecify.annotations.Nullable;

/** Where a track is and how it plays, apart from any device. */
final class Transport {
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

    private static double seconds(CommandCursor command, int index) {
        return (double) command.number(index) + command.number(index + 1);
    }

    void apply(CommandCursor command, double length) {
        switch (command.type()) {
            case PLAY_MUSIC -> {
                if (!playing || afterFade != null) {
                    fade.level = playing ? fade.level : 0;
                    fade.head(1, command.number(0));
                }
                playing = length > 0;
                afterFade = null;
            }
            case PAUSE_MUSIC, STOP_MUSIC -> {
                // A script may ask again in every frame of the fade.
                if (afterFade != command.type() || command.number(0) == 0) {
                    afterFade = command.type();
                    fade.head(0, playing ? command.number(0) : 0);
                    advanceFades(0);
                }
            }
            case SEEK_MUSIC -> jumpTo(Math.min(length, seconds(command, 0)));
            case SET_MUSIC_VOLUME -> volume.head(command.number(0), command.number(1));
            case SET_MUSIC_PITCH -> pitch = command.number(0);
            case SET_MUSIC_LOOP -> looping = command.number(0) != 0;
            default -> {
                loopFrom = seconds(command, 0);
                loopTo = seconds(command, 2);
            }
        }
        if (loops(length) && position >= end(length)) {
            jumpTo(loopFrom);
        }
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
