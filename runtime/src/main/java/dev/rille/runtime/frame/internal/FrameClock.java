package dev.rille.runtime.frame.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.internal.Subject;
import java.util.OptionalDouble;

/** Measures frames, divides them into fixed steps, and keeps to the target rate. */
public final class FrameClock implements Time, Subject {
    /** After a stall the game loses time. Catching up in full would only cause the next stall. */
    private static final double LONGEST_CATCH_UP = 0.25;
    /** Keeps rounding from moving a step into the next frame when the frame and the step are equally long. */
    private static final double STEP_TOLERANCE = 1e-9;

    private static final double FPS_WINDOW = 0.5;
    private static final long IDLE_TICK_NANOS = 1_000_000_000L / 60;

    private final Owner owner = new Owner();
    private final Sleeper sleeper;
    private final OptionalDouble fixedDt;
    private long openedAt = System.nanoTime();
    private long frameStartedAt;
    private long nextFrameAt = openedAt;
    private double fpsWindowSeconds;
    private double realDt;
    private double scale = 1;
    private boolean paused;
    private int fpsWindowFrames;
    private int targetFps;
    private boolean halted;
    private long frame;
    private double dt;
    private double elapsed;
    private double fps;
    private double fixedStep = 1.0 / 60;
    private double unstepped;

    public FrameClock(OptionalDouble fixedDt, Sleeper sleeper) {
        this.sleeper = sleeper;
        this.fixedDt = fixedDt;
    }

    /** Starts a frame, with its length if a recording has one. */
    public void beginFrame(OptionalDouble recorded) {
        long now = System.nanoTime();
        double measured = frame == 0 ? fixedStep : (now - frameStartedAt) * 1e-9;
        frameStartedAt = now;
        realDt = recorded.orElse(fixedDt.orElse(Math.min(measured, LONGEST_CATCH_UP)));
        dt = paused || halted ? 0 : realDt * scale;
        measureFps();
        frame++;
        elapsed += dt;
        unstepped += Math.min(dt, LONGEST_CATCH_UP * Math.max(1, scale));
    }

    /** The length of a frame that keeps to the target rate. */
    public double usualDt() {
        return fixedDt.orElse(targetFps > 0 ? 1.0 / targetFps : fixedStep);
    }

    /** Notes a tick with no frame, so that the next frame does not count the time up to now. */
    public void idle() {
        frameStartedAt = System.nanoTime();
    }

    /** Sleeps after a tick with no frame, even if frames have no target rate. */
    public void awaitIdleTick() {
        sleeper.sleepUntil(frameStartedAt + IDLE_TICK_NANOS);
    }

    /** Stops or starts the game's time and its fixed steps. Frames go on. */
    public void setHalted(boolean halted) {
        this.halted = halted;
    }

    public boolean isHalted() {
        return halted;
    }

    /** Goes back to before the first frame. */
    @Override
    public void endRun() {
        halted = false;
        frame = 0;
        dt = 0;
        realDt = 0;
        elapsed = 0;
        unstepped = 0;
        fps = 0;
        fpsWindowSeconds = 0;
        fpsWindowFrames = 0;
    }

    /** Goes on as if this much real time had not passed. */
    public void leaveOut(long nanos) {
        openedAt += nanos;
        frameStartedAt += nanos;
        nextFrameAt += nanos;
    }

    /** Counts frames in which nothing happened. */
    public void skip(long frames) {
        frame += frames;
    }

    @Override
    public Runnable saveForReload() {
        double savedStep = fixedStep;
        int savedFps = targetFps;
        double savedScale = scale;
        boolean wasPaused = paused;
        return () -> {
            scale = savedScale;
            paused = wasPaused;
            fixedStep = savedStep;
            targetFps = savedFps;
        };
    }

    /** From the frames' lengths, so that a replay shows the same rate. */
    private void measureFps() {
        fpsWindowSeconds += realDt;
        fpsWindowFrames++;
        if (fpsWindowSeconds >= FPS_WINDOW || (frame == 0 && realDt > 0)) {
            fps = fpsWindowFrames / fpsWindowSeconds;
            fpsWindowSeconds = 0;
            fpsWindowFrames = 0;
        }
    }

    @Override
    public double realDt() {
        owner.check();
        return realDt;
    }

    @Override
    public double scale() {
        owner.check();
        return scale;
    }

    @Override
    public void setScale(double changed) {
        owner.check();
        double clamped = Math.max(0, Math.min(changed, 100));
        Check.range("scale", clamped, 0, 100);
        scale = clamped;
    }

    @Override
    public boolean isPaused() {
        owner.check();
        return paused;
    }

    @Override
    public void setPaused(boolean changed) {
        owner.check();
        paused = changed;
    }

    /** Tells whether a whole fixed step is left of the frame. */
    public boolean hasFixedStep() {
        return !halted && !paused && unstepped + STEP_TOLERANCE >= fixedStep;
    }

    /** Takes one fixed step out of the frame, or returns false when less than one is left. */
    public boolean takeFixedStep() {
        if (!hasFixedStep()) {
            return false;
        }
        unstepped -= fixedStep;
        return true;
    }

    /** How far the frame has come into the next fixed step, from 0 to 1. */
    public double alpha() {
        return unstepped < STEP_TOLERANCE ? 0 : Math.min(1, unstepped / fixedStep);
    }

    /** Sleeps until the next frame is due. Deadlines add up, so that oversleeping does not lower the rate. */
    public void awaitNextFrame() {
        if (targetFps == 0 || fixedDt.isPresent()) {
            return;
        }
        long period = 1_000_000_000L / targetFps;
        nextFrameAt += period;
        if (frameStartedAt - nextFrameAt > 0) {
            nextFrameAt = frameStartedAt + period;
        }
        sleeper.sleepUntil(nextFrameAt);
    }

    @Override
    public double dt() {
        owner.check();
        return dt;
    }

    @Override
    public double elapsed() {
        owner.check();
        return elapsed;
    }

    @Override
    public double clock() {
        owner.check();
        return (System.nanoTime() - openedAt) * 1e-9;
    }

    @Override
    public long frame() {
        owner.check();
        return frame;
    }

    @Override
    public double fps() {
        owner.check();
        return fps;
    }

    @Override
    public double fixedStep() {
        owner.check();
        return fixedStep;
    }

    @Override
    public void setFixedStep(double seconds) {
        owner.check();
        Check.range("seconds", seconds, 0.001, 1);
        fixedStep = seconds;
        unstepped = Math.min(unstepped, LONGEST_CATCH_UP);
    }

    /** Is 0 for as fast as possible. */
    public int targetFps() {
        return targetFps;
    }

    @Override
    public void setTargetFps(int fps) {
        owner.check();
        targetFps = (int) Check.range("fps", fps, 0, 100_000);
    }
}
