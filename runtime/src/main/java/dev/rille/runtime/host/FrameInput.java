package dev.rille.runtime.host;

import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.internal.InputRecorder;
import org.joml.Vector2i;

/** Starts each frame: takes its length and its events from the script or the devices, and records them. */
final class FrameInput {
    private final HostConfig config;
    private final Subsystems systems;
    private final InputRecorder feed;
    private final Vector2i recordedSize = new Vector2i();

    FrameInput(HostConfig config, Subsystems systems) {
        this.config = config;
        this.systems = systems;
        feed = new InputRecorder(systems.input(), config.recording != null);
        feed.setMuted(config.input.recordedFrames() > 0);
    }

    InputFeed feed() {
        return feed;
    }

    void beginFrame() {
        FrameClock time = systems.time();
        long frame = time.frame() + 1;
        time.beginFrame(config.input.dt(frame));
        feed.setMuted(false);
        config.input.play(frame, feed);
        feed.setMuted(frame < config.input.recordedFrames());
        config.input.size(frame).ifPresent(size -> systems.window().setSize(size.x(), size.y()));
        systems.input().beginFrame(time.dt() == 0 && time.realDt() > 0);
        if (config.recording != null) {
            if (!recordedSize.equals(systems.screen().width(), systems.screen().height())) {
                recordedSize.set(systems.screen().width(), systems.screen().height());
                feed.note("resize", recordedSize.x, recordedSize.y);
            }
            feed.note("dt", time.realDt());
            config.recording.accept(feed.lines(frame));
        }
    }
}
