package dev.rille.lua.internal.script;

import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.runtime.event.Listener;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What outlasts a restart: all that a replay needs, beside the input, to meet the same world as the run did. */
public final class RunMemory implements AutoCloseable {
    /** It listens to the handles for good, so each run uses the same one. */
    final Ownership ownership;

    final ScriptBackend backend = ScriptBackend.find();
    final @Nullable SaveStore saves;
    final RecordedClock osTime;
    final RecordedClock osClock;
    final RecordedClock realClock;

    private final Services services;
    private final Optional<Long> fixedSeed;
    private final Listener onReplayEnd = complete -> replayEnded(Objects.equals(complete, true));
    private long seed;
    /** The last frame of a replay that was cut short, until the game goes on from there. */
    private long interruptedAt = -1;

    public RunMemory(ModuleContext context) {
        services = context.services();
        boolean records = services.restarts().canReplay();
        ownership = new Ownership(services.handles());
        saves = context.option("save-dir")
                .map(folder -> backend.openSaves(folder, records, context.log()))
                .orElse(null);
        fixedSeed = context.option("seed").map(Long::parseLong);
        osTime = new RecordedClock(services.time(), records);
        osClock = new RecordedClock(services.time(), records);
        realClock = new RecordedClock(services.time(), records);
    }

    /** Begins a run or its replay, and returns the seed of {@code math.random}. */
    long begin() {
        services.events().on("replay.end", onReplayEnd);
        interruptedAt = -1;
        if (services.restarts().isReplaying()) {
            Optional.ofNullable(saves).ifPresent(SaveStore::beginReplay);
            Stream.of(osTime, osClock, realClock).forEach(RecordedClock::beginReplay);
        } else {
            Optional.ofNullable(saves).ifPresent(SaveStore::beginRun);
            Stream.of(osTime, osClock, realClock).forEach(RecordedClock::beginRun);
            seed = fixedSeed.orElseGet(System::currentTimeMillis);
        }
        return seed;
    }

    /** Call it before each frame in which the game runs. */
    void beginFrame() {
        if (services.restarts().isReplaying()) {
            osTime.pass(services.time().realDt());
            osClock.pass(services.time().realDt());
            realClock.pass(services.time().realDt());
        } else if (interruptedAt >= 0) {
            leaveReplay(interruptedAt, false);
            interruptedAt = -1;
        }
    }

    /** If the game ends before it goes on, its last hooks must not write an early moment to the real saves. */
    private void replayEnded(boolean complete) {
        if (complete) {
            leaveReplay(services.time().frame(), true);
        } else {
            interruptedAt = services.time().frame();
        }
    }

    private void leaveReplay(long frame, boolean complete) {
        Optional.ofNullable(saves).ifPresent(store -> store.endReplay(complete));
        osTime.endReplay(frame, false);
        osClock.endReplay(frame, true);
        realClock.endReplay(frame, true);
    }

    /** Ends a run. Another may begin. */
    @Override
    public void close() {
        services.events().off("replay.end", onReplayEnd);
        Optional.ofNullable(saves).ifPresent(SaveStore::dropReplay);
    }
}
