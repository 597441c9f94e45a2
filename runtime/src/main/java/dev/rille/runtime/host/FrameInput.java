package dev.rille.runtime.host;

import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.HostKeys;
import dev.rille.runtime.input.internal.InputRecorder;
import dev.rille.runtime.input.internal.PendingInput;
import java.util.OptionalDouble;
import org.joml.Vector2i;

/** Starts each frame: takes its length and its events from the script or the devices, and records them. */
final class FrameInput {
    private final HostConfig config;
    private final Subsystems systems;
    private final InputRecorder feed;
    private final Vector2i recordedSize = new Vector2i();
    /** Scripts, recordings and the frame limit count on through a restart, and leave out a replay's frames. */
    private long framesBegun;

    private boolean collected;
    private HostKeys hostKeys = HostKeys.NONE;

    FrameInput(HostConfig config, Subsystems systems) {
        this.config = config;
        this.systems = systems;
        feed = new InputRecorder(systems.input().pending(), config.recording != null);
        feed.setMuted(config.input.recordedFrames() > 0);
        systems.platform().setPlayingRecording(config.input.recordedFrames() > 0);
    }

    InputFeed feed() {
        return feed;
    }

    void setHostKeys(HostKeys keys) {
        hostKeys = keys;
        feed.setHostKeys(keys);
    }

    void setHolding(boolean holding) {
        feed.setHolding(holding);
    }

    boolean isShiftDown() {
        PendingInput input = systems.input().pending();
        return input.isDown(Key.LEFT_SHIFT) || input.isDown(Key.RIGHT_SHIFT);
    }

    /** Tells whether a recording has the coming frame. */
    boolean isPlayingRecording() {
        return framesBegun < config.input.recordedFrames();
    }

    long framesBegun() {
        return framesBegun;
    }

    /** Feeds the script's events for the coming frame, and returns true if they or F5 ask for a restart or a replay. */
    boolean collect(boolean takesKeys) {
        if (collected) {
            return false;
        }
        collected = true;
        long frame = framesBegun + 1;
        feed.setMuted(false);
        // A script goes by frames, so it could never end a pause.
        feed.setHostKeys(HostKeys.NONE);
        config.input.play(frame, feed);
        feed.setHostKeys(hostKeys);
        feed.setMuted(frame < config.input.recordedFrames());
        PendingInput input = systems.input().pending();
        // In a recording, F5 is a key that the game took itself.
        boolean pressed = takesKeys && !isPlayingRecording() && input.takePress(Key.F5);
        boolean shifted = input.wasHeld(Key.LEFT_SHIFT) || input.wasHeld(Key.RIGHT_SHIFT);
        boolean replays = (pressed && shifted) || config.input.replaysAt(frame);
        if (replays || pressed || config.input.restartsAt(frame)) {
            request(replays);
            return true;
        }
        return false;
    }

    /** Asks for a replay or else a restart, and records that. */
    void request(boolean replays) {
        if (replays) {
            systems.restarts().replay(0);
        } else {
            systems.restarts().restart();
        }
        feed.noteInPlaceOf(Key.F5, replays ? "replay" : "restart");
    }

    /** The frame gets the length that a recording has for it, or else the given one, if there is one. */
    void beginFrame(OptionalDouble length) {
        collected = false;
        long frame = ++framesBegun;
        systems.platform().beginFrame();
        systems.platform().setPlayingRecording(frame <= config.input.recordedFrames());
        FrameClock time = systems.time();
        OptionalDouble recorded = config.input.dt(frame);
        time.beginFrame(recorded.isPresent() ? recorded : length);
        config.input.size(frame).ifPresent(size -> systems.window().setSize(size.x(), size.y()));
        systems.input().beginFrame(time.dt() == 0 && time.realDt() > 0);
        if (config.recording != null) {
            if (!recordedSize.equals(
                    systems.window().size().width(), systems.window().size().height())) {
                recordedSize.set(
                        systems.window().size().width(), systems.window().size().height());
                feed.note("resize", recordedSize.x, recordedSize.y);
            }
            feed.note("dt", time.realDt());
            config.recording.accept(feed.lines(frame));
        }
    }
}
