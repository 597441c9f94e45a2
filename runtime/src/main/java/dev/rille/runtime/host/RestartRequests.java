package dev.rille.runtime.host;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.module.Restarts;
import org.jspecify.annotations.Nullable;

/** What the game has asked of {@link Restarter}, which acts on it between frames. */
final class RestartRequests implements Restarts, Subject {
    private final HandleRegistry handles;
    private final boolean keysByDefault;
    private final boolean keepsInput;
    private @Nullable Request pending;
    private boolean keysEnabled;
    /** The replay that is playing, or that an error has stopped. */
    private @Nullable Request unfinished;

    private boolean playing;

    record Request(boolean replays, double secondsBack) {}

    RestartRequests(HandleRegistry handles, HostConfig config) {
        this.handles = handles;
        keysByDefault = config.reload;
        keysEnabled = keysByDefault;
        keepsInput = config.replayMemory > 0;
    }

    @Nullable
    Request take() {
        Request taken = pending;
        pending = null;
        return taken;
    }

    boolean isPending() {
        return pending != null;
    }

    /** A game that is halted cannot be using the keys itself. */
    boolean takesKeys(boolean halted) {
        return keysEnabled || (halted && keysByDefault);
    }

    void beginReplay(Request request) {
        unfinished = request;
        playing = true;
    }

    void endReplay() {
        unfinished = null;
        playing = false;
    }

    void stopReplayForError() {
        playing = false;
    }

    /** A replay that an error has stopped. It is played again when a reload has fixed the error. */
    @Nullable
    Request stoppedByError() {
        return playing ? null : unfinished;
    }

    boolean isPlayingFrames() {
        handles.owner().check();
        return playing;
    }

    @Override
    public Runnable saveForReload() {
        boolean saved = keysEnabled;
        return () -> keysEnabled = saved;
    }

    @Override
    public void restart() {
        handles.owner().check();
        request(new Request(false, 0));
    }

    @Override
    public void replay(double secondsBack) {
        Check.range("seconds_back", Math.min(secondsBack, 1e9), 0, 1e9);
        // The frame that asked for this replay is played again too.
        if (!isPlayingFrames()) {
            request(new Request(true, secondsBack));
        }
    }

    private void request(Request request) {
        Request earlier = pending;
        handles.onRollback(() -> pending = earlier);
        pending = request;
    }

    @Override
    public boolean canReplay() {
        handles.owner().check();
        return keepsInput;
    }

    @Override
    public boolean isReplaying() {
        handles.owner().check();
        return unfinished != null;
    }

    @Override
    public void setKeysEnabled(boolean enabled) {
        handles.owner().check();
        keysEnabled = enabled;
    }

    @Override
    public void setGameRunning(boolean running) {
        handles.setGameRunning(running);
    }
}
