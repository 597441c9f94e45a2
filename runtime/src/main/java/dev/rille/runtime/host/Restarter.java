package dev.rille.runtime.host;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.InputLog;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.platform.WindowSettings;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Carries out restarts and replays, between frames. */
final class Restarter {
    private final HostConfig config;
    private final Subsystems systems;
    private final Modules modules;
    private final Outputs outputs;
    private final FrameRunner frames;
    private final Log log;
    private final AtomicBoolean quitting;
    private Runnable restoreSettings = () -> {};
    private WindowSettings window;
    private @Nullable RunRecord record;
    private @Nullable Replay replay;

    Restarter(
            HostConfig config,
            Subsystems systems,
            Modules modules,
            Outputs outputs,
            FrameRunner frames,
            AtomicBoolean quitting) {
        this.quitting = quitting;
        this.config = config;
        this.systems = systems;
        this.modules = modules;
        this.outputs = outputs;
        this.frames = frames;
        log = new Log(config.log, "host");
        window = config.window;
    }

    /** Notes the settings that a restart goes back to. */
    void saveSettings() {
        restoreSettings = systems.subjects().saveForRestart();
    }

    /** Begins the first run. */
    void begin(WindowSettings opened) {
        window = opened;
        record = modules.canRestart() ? new RunRecord(systems, config.replayMemory) : null;
    }

    void reconfigure(WindowSettings settings) {
        window = settings;
        systems.time().setTargetFps(settings.targetFps());
        systems.window().setTitle(settings.title());
        systems.window().setSize(settings.width(), settings.height());
    }

    boolean takesKeys() {
        return record != null && systems.restarts().takesKeys(systems.time().isHalted());
    }

    /** Runs a frame of the game as it is played. */
    void runAndRecordFrame() {
        if (record == null || systems.restarts().stoppedByError() != null) {
            frames.run();
            return;
        }
        record.beforeFrame();
        frames.run();
        record.afterFrame();
    }

    /** Ends the game at its own wish. In a replay it may have strayed into its menu, so only the replay ends. */
    void quitFromGame() {
        if (replay != null) {
            replay.interrupt("the game, which tried to quit");
        } else {
            quitting.set(true);
        }
    }

    /**
     * Does what has been asked for, and plays on if a replay is under way.
     *
     * @return false if the replay needs another tick
     */
    boolean serve() {
        RestartRequests.Request request = replay == null ? systems.restarts().take() : null;
        request = request == null && !systems.time().isHalted()
                ? systems.restarts().stoppedByError()
                : request;
        if (request != null && record == null) {
            log.warn("none of the host's modules can restart");
        } else if (request != null && request.replays()) {
            beginReplay(requireNonNull(record), request);
        } else if (request != null) {
            endGame();
            systems.restarts().endReplay();
            systems.input().restart(systems.input().bytes());
            record = new RunRecord(systems, config.replayMemory);
            beginGame();
            log.info("restarted");
        }
        while (replay != null) {
            play(replay);
            // A run that must be the same each time cannot let the machine's speed decide how many ticks this takes.
            if (!config.repeats()) {
                break;
            }
            outputs.pollEvents();
        }
        return replay == null;
    }

    private void beginReplay(RunRecord run, RestartRequests.Request request) {
        double secondsBack = request.secondsBack();
        InputLog input = run.log();
        if (config.replayMemory == 0 || input.lostSeconds() > secondsBack) {
            String why = config.replayMemory == 0
                    ? "this game keeps no input"
                    : String.format(
                            Locale.ROOT,
                            "only the first %s of input fit into the %,d bytes that are kept",
                            Replay.clock(input.seconds()),
                            config.replayMemory);
            log.warn("cannot replay: " + why);
            systems.errors().showBriefly("", "Cannot replay: " + why + ". F5 restarts.");
            return;
        }
        endGame();
        systems.input().restart(input.firstBlock());
        if (!run.firstSize()
                .equals(systems.window().size().width(), systems.window().size().height())) {
            systems.window().setSize(run.firstSize().x(), run.firstSize().y());
        }
        replay = new Replay(systems, frames, input, Math.max(0, input.seconds() + input.lostSeconds() - secondsBack));
        systems.restarts().beginReplay(request);
        beginGame();
    }

    private void endGame() {
        modules.endGame();
        systems.restarts().take();
        frames.flush();
        systems.handles().destroyGameResources();
        systems.commands().beginFrame();
        systems.subjects().endRun();
        restoreSettings.run();
        systems.window().restart(window);
    }

    private void beginGame() {
        modules.initGame().ifPresent(this::reconfigure);
        systems.time().setTargetFps(window.targetFps());
        systems.window().settle(systems.input());
        modules.startGame();
        systems.assets().throwIfFailed();
    }

    private void play(Replay playing) {
        if (systems.input().pending().takePress(Key.ESCAPE)) {
            playing.interrupt("Escape");
        }
        if (systems.input().pending().dropEvents()
                || quitting.get()
                || Thread.currentThread().isInterrupted()) {
            playing.interrupt("the end of the game");
            quitting.set(true);
        }
        playing.playSlice();
        if (playing.isOver()) {
            replay = null;
            if (systems.time().isHalted()) {
                systems.restarts().stopReplayForError();
            } else {
                systems.restarts().endReplay();
            }
            systems.input().catchUpWithMouse();
            requireNonNull(record).continueFrom(playing.reader());
            log.write(playing.isComplete() ? LogLevel.INFO : LogLevel.WARN, playing.outcome());
            systems.events().emit("replay.end", playing.isComplete());
        }
    }
}
