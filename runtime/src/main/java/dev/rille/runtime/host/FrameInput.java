package dev.rille.runtime.host;

import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.InputRecorder;
import dev.rille.runtime.input.internal.PendingInput;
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
        config.input.play(frame, feed);
        feed.setMuted(frame < config.input.recordedFrames());
        PendingInput input = systems.input().pending();
        // In a recording, F5 is a key that the game took itself.
        boolean pressed = takesKeys && frame > config.input.recordedFrames() && input.takePress(Key.F5);
        boolean shifted = input.wasHeld(Key.LEFT_SHIFT) || input.wasHeld(Key.RIGHT_SHIFT);
        if ((pressed && shifted) || config.input.replaysAt(frame)) {
            systems.restarts().replay(0);
            feed.noteInPlaceOf(Key.F5, "replay");
            return true;
        }
        if (pressed || config.input.restartsAt(frame)) {
            systems.restarts().restart();
            feed.noteInPlaceOf(Key.F5, "restart");
            return true;
        }
        return false;
    }

    void beginFrame() {
        collected = false;
        long frame = ++framesBegun;
        systems.platform().beginFrame();
        systems.platform().setPlayingRecording(frame <= config.input.recordedFrames());
        FrameClock time = systems.time();
        time.beginFrame(config.input.dt(frame));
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
