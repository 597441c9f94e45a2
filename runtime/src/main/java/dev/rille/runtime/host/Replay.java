package dev.rille.runtime.host;

import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.input.internal.InputLog;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Plays a record's frames as fast as it can, a slice at a time, so that the window stays alive. */
final class Replay {
    private static final long SLICE_NANOS = 100_000_000;
    /** Keeps rounding in the sum of the frames' lengths from costing a frame. */
    private static final double TOLERANCE = 1e-7;

    private final Subsystems systems;
    private final FrameRunner frames;
    private final InputLog.Reader reader;
    private final double seconds;
    private @Nullable String interruption;

    Replay(Subsystems systems, FrameRunner frames, InputLog log, double seconds) {
        this.systems = systems;
        this.frames = frames;
        this.seconds = seconds;
        reader = log.read();
    }

    InputLog.Reader reader() {
        return reader;
    }

    /** Ends the replay after the frame that it is in. */
    void interrupt(String reason) {
        interruption = interruption == null ? reason : interruption;
    }

    boolean isComplete() {
        return interruption == null && !reader.hasNext(seconds + TOLERANCE);
    }

    boolean isOver() {
        if (systems.time().isHalted()) {
            interrupt("an error");
        } else if (systems.restarts().isPending()) {
            interrupt("a restart");
        }
        return interruption != null || isComplete();
    }

    /** Plays frames until the replay is over or the slice is used up, and in that case shows the progress. */
    void playSlice() {
        long deadline = System.nanoTime() + SLICE_NANOS;
        while (!isOver()) {
            reader.next();
            if (reader.isGap) {
                systems.time().skip(reader.gapFrames);
                systems.input().beginFrame(reader.block, true);
                continue;
            }
            playFrame();
            if (System.nanoTime() - deadline > 0 && !isOver()) {
                frames.showProgress("Replaying " + position() + ". Escape cancels.", reader.secondsRead() / seconds);
                return;
            }
        }
    }

    private void playFrame() {
        FrameClock time = systems.time();
        time.setHalted(reader.timeHeld);
        time.beginFrame(OptionalDouble.of(reader.length));
        time.setHalted(false);
        if (reader.size != null) {
            systems.window().setSize(reader.size.x(), reader.size.y());
        }
        systems.input().beginFrame(reader.block, time.dt() == 0 && time.realDt() > 0);
        frames.runUnnoticed();
    }

    /** A line for the log. */
    String outcome() {
        return interruption == null
                ? "replayed " + clock(seconds) + " of input, up to frame "
                        + systems.time().frame()
                : "the replay was ended at " + position() + " by " + interruption;
    }

    private String position() {
        return clock(reader.secondsRead()) + " of " + clock(seconds);
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}
