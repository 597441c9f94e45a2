package dev.rille.runtime.host;

import dev.rille.loader.LoadException;
import dev.rille.loader.LoadTask;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.InputBlock;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.log.internal.LogFilter;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.WindowSettings;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs a game: it owns the devices and the resources, calls the modules, and drains their commands.
 *
 * <pre>{@code
 * HostConfig config = new HostConfig().mount(Mount.folder(game)).module("lua", Map.of());
 * try (Host host = Host.open(config)) {
 *     host.run();
 * }
 * }</pre>
 *
 * <p>A host belongs to the thread that created it. Other threads may call {@link #post} and {@link #quit}, and get an {@link IllegalStateException} from all else,
 * the {@link Services} included. On macOS a host with a window needs the process's first thread.
 */
public final class Host implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Mailbox mailbox;
    private final Closer closer = new Closer();
    private final Modules modules = new Modules();
    private final Deque<Runnable> openingSteps = new ArrayDeque<>();
    private final HostConfig config;
    private final Subsystems systems;
    private final Outputs outputs;
    private final FrameInput input;
    private final Restarter restarter;
    private final Pause pause;
    private final AtomicBoolean quitting = new AtomicBoolean();
    private WindowSettings window;
    private State state = State.OPENING;

    private enum State {
        OPENING,
        OPEN,
        STARTED,
        IN_FRAME,
        STOPPED,
        CLOSED
    }

    private Host(HostConfig config) {
        this.config = config;
        LogFilter logFilter = new LogFilter(config.log, config.logLevel);
        config.log = logFilter;
        mailbox = new Mailbox(new Log(config.log, "host"));
        Backend backend = Backend.find();
        if (config.devices != Devices.NONE) {
            preload(backend);
        }
        try {
            systems = new Subsystems(config, logFilter, backend);
        } catch (LoadException e) {
            closer.runAll();
            throw new StartException(StartException.Reason.BAD_MOUNT, e.getMessage(), e);
        }
        outputs = new Outputs(config, systems, backend);
        input = new FrameInput(config, systems);
        FrameRunner frames = new FrameRunner(config, systems, modules, outputs, this::quitFromGame);
        restarter = new Restarter(config, systems, modules, outputs, frames, quitting);
        pause = new Pause(systems, input, frames, restarter::takesKeys);
        if (config.reload) {
            input.setHostKeys(pause);
        }
        window = config.window;
        closer.add(outputs::close);
        closer.add(systems::close);
        closer.add(modules::close);
        closer.add(modules::stop);
        closer.add(mailbox::close);
        if (config.assetHost != null) {
            LoadTask restore = systems.loader().start();
            openingSteps.add(restore::finish);
        }
        openingSteps.add(this::initModules);
        openingSteps.add(() -> outputs.openGraphics(window, input.feed()));
        openingSteps.add(outputs::openAudio);
    }

    /** A fault is kept for {@link #poll}, which reports all faults of the devices. */
    private void preload(Backend backend) {
        try {
            closer.add(backend.preload(config.devices == Devices.WINDOW));
        } catch (LinkageError e) {
            openingSteps.add(() -> {
                throw e;
            });
        }
    }

    private void initModules() {
        window = modules.init(
                config,
                systems,
                new HostContext.Controls(
                        this::quitFromGame,
                        restarter::reconfigure,
                        new DebugControls(systems, outputs, mailbox, quitting)),
                restarter::saveSettings);
        systems.time().setTargetFps(window.targetFps());
    }

    private void quitFromGame() {
        restarter.quitFromGame();
    }

    /**
     * Opens a host in one go.
     *
     * @throws StartException with the reason, if that fails
     */
    public static Host open(HostConfig config) {
        Host host = create(config);
        boolean open = false;
        while (!open) {
            open = host.poll();
        }
        return host;
    }

    /**
     * Creates a host that {@link #poll} opens step by step, so that the caller's own loop can go on in between.
     *
     * @throws StartException if a mount cannot be opened
     */
    public static Host create(HostConfig config) {
        return new Host(new HostConfig(config));
    }

    /**
     * Takes the next step of opening, if one is left, and tells whether the host is open.
     *
     * @throws StartException with the reason, after closing the host
     */
    public boolean poll() {
        requireUsable();
        if (state != State.OPENING) {
            return true;
        }
        try {
            openingSteps.remove().run();
        } catch (LinkageError e) {
            String message = "a native library cannot be loaded on this platform: " + e.getMessage();
            throw closeAfter(new StartException(StartException.Reason.NO_NATIVES, message, e));
        } catch (RuntimeException e) {
            throw closeAfter(e);
        }
        state = openingSteps.isEmpty() ? State.OPEN : State.OPENING;
        return state == State.OPEN;
    }

    private RuntimeException closeAfter(RuntimeException failure) {
        try {
            close();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    /**
     * Starts the game.
     *
     * @throws GameException on a fault in the game
     */
    public void start() {
        require(State.OPEN, "start");
        state = State.STARTED;
        restarter.begin(window);
        modules.start();
        systems.assets().throwIfFailed();
    }

    /**
     * Runs one frame, without waiting for the target frame rate. During a replay, it runs a tenth of a second of that.
     * While F7 has paused the game, it only shows the last picture.
     *
     * @return false when the game is over: it has quit, the window was closed, or the frame limit is reached
     * @throws GameException on a fault in the game
     */
    public boolean tick() {
        require(State.STARTED, "tick");
        if (isOver()) {
            return false;
        }
        mailbox.deliver();
        if (state != State.STARTED) {
            return false;
        }
        outputs.pollEvents();
        state = State.IN_FRAME;
        try {
            if (!pause.holdsTick() && isReadyForFrame()) {
                pause.beginFrame();
                restarter.runAndRecordFrame();
                pause.endFrame();
            }
        } finally {
            state = State.STARTED;
        }
        return !isOver();
    }

    /** What the game has asked for comes before the frame's events, and what a key asks for after them. */
    private boolean isReadyForFrame() {
        if (!restarter.serve() || quitting.get()) {
            return false;
        }
        return !input.collect(restarter.takesKeys()) || (restarter.serve() && !quitting.get());
    }

    private boolean isOver() {
        return quitting.get()
                || input.framesBegun() >= config.frameLimit
                || Thread.currentThread().isInterrupted();
    }

    /**
     * Stops the game. Its resources and its last frame stay until {@link #close}.
     *
     * @throws GameException on a fault in the game
     */
    public void stop() {
        require(State.STARTED, "stop");
        state = State.STOPPED;
        modules.stop();
    }

    /**
     * Starts the game, ticks at the target frame rate until it is over, and stops it.
     *
     * @throws GameException on a fault in the game
     */
    public void run() {
        start();
        while (tick()) {
            awaitNextFrame();
        }
        if (state == State.STARTED) {
            stop();
        }
    }

    /** Sleeps until the next frame is due at the target frame rate. A loop of one's own calls this between ticks. */
    public void awaitNextFrame() {
        requireUsable();
        if (pause.isStill()) {
            systems.time().awaitIdleTick();
        } else if (!systems.restarts().isPlayingFrames()) {
            systems.time().awaitNextFrame();
        }
    }

    /**
     * Has the host's thread do some work before the next frame, or when it closes. Any thread may call this. What the
     * work throws is logged; for a result, use {@code CompletableFuture.supplyAsync(work, host::post)}.
     *
     * @throws IllegalStateException if the host is closed
     */
    public void post(Runnable work) {
        mailbox.post(work);
    }

    /** Ends the game after the current frame. Any thread may call this. */
    public void quit() {
        quitting.set(true);
    }

    /** The resources, the events and the command sink. */
    public Services services() {
        requireUsable();
        return systems;
    }

    /** Takes input from the embedding program. */
    public InputFeed inputFeed() {
        requireUsable();
        return input.feed();
    }

    /** Gives the next frame a whole {@link InputBlock}, in place of events. It is not recorded. */
    public void setInputBlock(ByteBuffer block) {
        requireUsable();
        systems.input().give(block);
    }

    /** Reads the pixels of the last frame. */
    public Screenshot screenshot() {
        requireUsable();
        return outputs.graphics().readPixels();
    }

    /**
     * Reads the last frame with no garbage, as {@code 0xFFRRGGBB} from the top row down.
     *
     * @param reused the array to fill, if it has the frame's number of pixels
     * @return that array, or else a new one
     */
    public int[] readPixels(int[] reused) {
        requireUsable();
        return outputs.graphics().readPixels(reused);
    }

    /** Stops the game if it runs, and frees everything. Closing again does nothing. */
    @Override
    public void close() {
        if (state == State.CLOSED) {
            return;
        }
        requireUsable();
        if (state == State.IN_FRAME) {
            throw new IllegalStateException("a host cannot be closed during a frame; call quit");
        }
        try {
            closer.runAll();
        } finally {
            state = State.CLOSED;
            owner.close();
        }
    }

    private void require(State needed, String action) {
        requireUsable();
        if (state != needed) {
            String now = state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            throw new IllegalStateException(
                    "cannot " + action + " a host that is " + now + "; the order is open, start, tick, stop");
        }
    }

    private void requireUsable() {
        owner.check();
    }
}
