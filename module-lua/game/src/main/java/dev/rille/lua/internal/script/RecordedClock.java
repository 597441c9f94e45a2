package dev.rille.lua.internal.script;

import dev.rille.runtime.frame.Time;
import java.util.Arrays;

/** A real clock whose readings a replay gets again, so that {@code math.randomseed(os.time())} leads to the same game. */
final class RecordedClock {
    /** A loop that waits on the clock would fill any memory. Later readings of a frame are estimated. */
    private static final int MOST_IN_A_FRAME = 8;

    private static final int MOST_KEPT = 1_000_000;

    private final Time time;
    private final int limit;
    private long[] frames = new long[0];
    private double[] readings = new double[0];
    private int count;
    /** In a replay, the next reading to give. */
    private int next;

    private boolean replaying;
    private double replayed;
    private long replayedAtNanos;
    /** Keeps the clock from leaping when a replay ends. */
    private double offset;

    private boolean needsOffset;

    RecordedClock(Time time, boolean records) {
        this.time = time;
        limit = records ? MOST_KEPT : 0;
    }

    void beginRun() {
        replaying = false;
        needsOffset = false;
        offset = 0;
        count = 0;
    }

    void beginReplay() {
        replaying = true;
        next = 0;
        replayed = Double.NaN;
    }

    /** Counts a frame of a replay, for the readings that have to be estimated. */
    void pass(double seconds) {
        replayed += seconds;
        replayedAtNanos = System.nanoTime();
    }

    /** Forgets the readings after a frame. If the clock is to be continuous, it goes on from the last one. */
    void endReplay(long frame, boolean continuous) {
        while (count > 0 && frames[count - 1] > frame) {
            count--;
        }
        replaying = false;
        offset = 0;
        needsOffset = continuous && !Double.isNaN(replayed);
    }

    double read(double real) {
        if (replaying) {
            return recall(real);
        }
        if (needsOffset) {
            needsOffset = false;
            offset = estimate() - real;
        }
        record(real + offset);
        return real + offset;
    }

    private void record(double reading) {
        long frame = time.frame();
        if (count == limit || (count >= MOST_IN_A_FRAME && frames[count - MOST_IN_A_FRAME] == frame)) {
            return;
        }
        if (count == frames.length) {
            frames = Arrays.copyOf(frames, Math.min(limit, 2 * count + 16));
            readings = Arrays.copyOf(readings, frames.length);
        }
        frames[count] = frame;
        readings[count++] = reading;
    }

    private double recall(double real) {
        long frame = time.frame();
        while (next < count && frames[next] < frame) {
            next++;
        }
        if (next < count && frames[next] == frame) {
            replayed = readings[next++];
        } else {
            replayed = Double.isNaN(replayed) ? real : estimate();
        }
        replayedAtNanos = System.nanoTime();
        return replayed;
    }

    private double estimate() {
        return replayed + (System.nanoTime() - replayedAtNanos) * 1e-9;
    }
}
