package dev.rille.runtime.host;

import dev.rille.runtime.input.internal.FullBlock;
import dev.rille.runtime.input.internal.InputLog;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/** Keeps each frame of a run, from its start or its restart, for a replay. */
final class RunRecord {
    private final Subsystems systems;
    private final InputLog log;
    private final Vector2ic firstSize;
    private final Vector2i size = new Vector2i();
    private final byte[] blockAfterGap = new byte[FullBlock.SIZE];
    /** The whole record stays until the game goes on, so that a replay that ended in an error can be tried again. */
    private InputLog.@Nullable Reader replayedPart;

    private long replayedFrames;
    /** The frames since the last one in which the game ran, or -1 if the record has no gap there. */
    private long gap = -1;

    private boolean resized;
    private boolean timeHeld;

    RunRecord(Subsystems systems, int limit) {
        this.systems = systems;
        log = new InputLog(systems.input().bytes(), limit);
        firstSize = new Vector2i(
                systems.window().size().width(), systems.window().size().height());
        size.set(firstSize);
        systems.tasks().times().forgetAfter(-1);
    }

    InputLog log() {
        return log;
    }

    Vector2ic firstSize() {
        return firstSize;
    }

    /** Goes on from where a replay has ended. */
    void continueFrom(InputLog.Reader played) {
        replayedPart = played;
        replayedFrames = systems.time().frame();
        size.set(systems.window().size().width(), systems.window().size().height());
        resized = false;
        gap = -1;
        extendGap(0);
    }

    private void extendGap(int frames) {
        gap = Math.max(0, gap) + frames;
        System.arraycopy(systems.input().bytes(), 0, blockAfterGap, 0, FullBlock.SIZE);
    }

    /** Call it when the frame's time and input have begun. */
    void beforeFrame() {
        timeHeld = systems.time().isHalted();
        resized |= !size.equals(
                systems.window().size().width(), systems.window().size().height());
        size.set(systems.window().size().width(), systems.window().size().height());
        if (!timeHeld) {
            dropUnplayed();
        }
    }

    private void dropUnplayed() {
        if (replayedPart != null) {
            replayedPart.cutLog();
            systems.tasks().times().forgetAfter(replayedFrames);
            replayedPart = null;
        }
    }

    void afterFrame() {
        if (timeHeld && systems.time().isHalted()) {
            extendGap(1);
            return;
        }
        // A listener of replay.end may have halted the game, and a reload in this frame has let it go on.
        dropUnplayed();
        if (gap >= 0) {
            log.addGap(blockAfterGap, gap);
            gap = -1;
        }
        log.addFrame(systems.input().bytes(), systems.time().realDt(), timeHeld, resized ? size : null);
        resized = false;
    }
}
