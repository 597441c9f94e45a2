package dev.rille.runtime.host;

import dev.rille.loader.internal.EditCount;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.HostKeys;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.joml.Vector2i;

/**
 * The keys that pause a game and step through it. No frame runs in a pause, so recordings and replays have no trace of it.
 * What only a frame can show, such as an edit, gets one in which no time passes.
 */
final class Pause implements HostKeys {
    private static final Key PAUSE = Key.F7;
    private static final Key STEP = Key.F8;

    private final Subsystems systems;
    private final FrameInput input;
    private final FrameRunner frames;
    private final BooleanSupplier keysOn;
    private final EditCount edits;
    private final Vector2i shownSize = new Vector2i();
    private long editsShown;

    private boolean paused;
    /** In a pause, this is false from when a frame is wanted until it has run. */
    private boolean still;

    private int steps;

    Pause(Subsystems systems, FrameInput input, FrameRunner frames, BooleanSupplier keysOn) {
        this.systems = systems;
        this.input = input;
        this.frames = frames;
        this.keysOn = keysOn;
        edits = EditCount.of(systems.files());
    }

    @Override
    public boolean take(int code, boolean repeated) {
        if (!paused && !keysOn.getAsBoolean()) {
            return false;
        }
        if (code == STEP.code()) {
            paused = true;
            // Repeats must not pile up behind slow frames.
            steps = repeated ? Math.max(steps, 1) : steps + 1;
            return true;
        }
        if (code == PAUSE.code()) {
            if (!repeated) {
                setPaused(!paused);
            }
            return true;
        }
        return paused && !repeated && takeWhilePaused(code);
    }

    private boolean takeWhilePaused(int code) {
        if (systems.debug().isKey(code)) {
            systems.debug().setShown(!systems.debug().isShown());
            return true;
        }
        if (code == Key.F5.code() && !input.isPlayingRecording()) {
            wantFrame();
            // A replay comes back to the moment that was being looked at, so only a restart ends the pause.
            paused = input.isShiftDown();
            input.request(paused);
            return true;
        }
        if (code == systems.window().exitKey()) {
            wantFrame();
        }
        return false;
    }

    @Override
    public void beforeClose() {
        wantFrame();
    }

    private void setPaused(boolean changed) {
        paused = changed;
        // A pause begins with a step, since the last picture may have the debug overlay in it.
        steps = paused ? 1 : 0;
        wantFrame();
    }

    private void wantFrame() {
        still = false;
        input.setHolding(false);
    }

    boolean isStill() {
        return still;
    }

    /** Returns true, after showing the last picture again, if no frame is to run in this tick. */
    boolean holdsTick() {
        if (still && (steps > 0 || edits.get() != editsShown || isResized())) {
            wantFrame();
        }
        if (still) {
            systems.mixer().setPaused(true);
            systems.time().idle();
            showPicture();
        }
        return still;
    }

    private boolean isResized() {
        return !shownSize.equals(
                systems.window().size().width(), systems.window().size().height());
    }

    /** Begins a frame's time and input. */
    void beginFrame() {
        systems.mixer().setPaused(paused && steps == 0);
        frames.setPaused(paused);
        editsShown = edits.get();
        shownSize.set(systems.window().size().width(), systems.window().size().height());
        input.beginFrame(paused ? OptionalDouble.of(steps > 0 ? systems.time().usualDt() : 0) : OptionalDouble.empty());
        steps = Math.max(0, steps - 1);
    }

    void endFrame() {
        if (paused) {
            still = true;
            input.setHolding(true);
            showPicture();
        }
    }

    private void showPicture() {
        frames.showPaused("Paused at frame " + systems.time().frame() + ". " + PAUSE + " resumes, " + STEP + " steps.");
    }
}
