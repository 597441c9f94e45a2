package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Chunk;
import dev.rille.lua.internal.engine.vm.Debugger;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.script.ScriptRun;
import dev.rille.lua.internal.script.ScriptTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** Decides when the game stops, and holds it there. */
final class Execution implements ScriptTool, Debugger {
    /** How often a stopped game looks after its window. */
    private static final long WINDOW_MILLIS = 16;

    private final Connection connection;
    private final Sources sources;
    private final Breakpoints breakpoints;
    private final Ending ending;
    private final List<Integer> hitIds = new ArrayList<>();
    private final Consumer<String> print;
    private volatile @Nullable DebuggedRun run;
    private @Nullable Step step;
    private @Nullable Stop stop;
    private boolean enabled = true;
    private boolean runsTests;
    private boolean atUncaught = true;
    private boolean atCaught;
    private int framesNumbered;

    Execution(Connection connection, Sources sources, Breakpoints breakpoints, Ending ending) {
        this.connection = connection;
        this.sources = sources;
        this.breakpoints = breakpoints;
        this.ending = ending;
        print = line -> connection.print(OutputEventArgumentsCategory.CONSOLE, line + "\n");
    }

    void prepareFor(Launch launch) {
        enabled = !launch.noDebug();
        runsTests = launch.tests() != null;
        setStep(launch.stopOnEntry() ? Step.toNextLine(StoppedEventArgumentsReason.ENTRY) : null);
    }

    void stopAtErrors(boolean uncaught, boolean caught) {
        atUncaught = uncaught;
        atCaught = caught;
    }

    private boolean mayStop() {
        return enabled && !ending.hasBegun();
    }

    @Override
    public void attach(ScriptRun script) {
        run = new DebuggedRun(script, this);
        ending.follow(script);
        setStep(step == null ? null : Step.toNextLine(step.reason));
        wake();
    }

    @Override
    public void beforeEntry() {
        run().contents.noteBuiltIns();
    }

    @Override
    public void beginFrame() {
        flushOutput();
    }

    @Override
    public void detach() {
        Optional.ofNullable(run).ifPresent(DebuggedRun::close);
        run = null;
    }

    /** Sends what has been written of a line. */
    static void flushOutput() {
        System.out.flush();
        System.err.flush();
    }

    /** Has the game's thread serve the editor soon, whether or not it is running Lua. Any thread may ask. */
    void wake() {
        DebuggedRun current = run;
        if (current != null) {
            current.post(connection::serveWaiting);
            current.debugging.interrupt();
        }
    }

    @Override
    public void interrupted(Frame frame) {
        connection.serveWaiting();
    }

    void breakpointsChanged() {
        Optional.ofNullable(run).ifPresent(current -> current.debugging.breakpointsChanged());
    }

    @Override
    public boolean hasBreakpoint(Chunk chunk, int line) {
        return enabled && !breakpoints.at(chunk, line).isEmpty();
    }

    @Override
    public boolean shouldStop(Frame frame, boolean startsLine) {
        if (!mayStop()) {
            setStep(null);
            return false;
        }
        hitIds.clear();
        if (startsLine) {
            for (LineBreakpoint breakpoint :
                    breakpoints.at(requireNonNull(frame.proto()).chunk, CallStack.line(frame))) {
                if (breakpoint.reach(frame, run(), print)) {
                    hitIds.add(breakpoint.id);
                }
            }
        }
        return !hitIds.isEmpty() || (step != null && step.endsAt(frame, startsLine));
    }

    @Override
    public void stopped(Frame frame) {
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(step != null && hitIds.isEmpty() ? step.reason : StoppedEventArgumentsReason.BREAKPOINT);
        event.setHitBreakpointIds(hitIds.isEmpty() ? null : hitIds.toArray(Integer[]::new));
        hold(new Stop(new Stacks(run(), frame, null), sources, () -> ++framesNumbered, null), event);
    }

    @Override
    public boolean wantsCaughtErrors() {
        return mayStop() && (atCaught || (atUncaught && runsTests));
    }

    @Override
    public void caught(ScriptError error) {
        Stacks stacks = new Stacks(run(), error.origin(), error);
        boolean failsCase = runsTests && stacks.isCaughtByTestRunner();
        if (atCaught || failsCase) {
            holdAt(error, stacks, !failsCase);
        }
    }

    @Override
    public void uncaught(ScriptError error) {
        if (mayStop() && atUncaught && !run().evaluator.isBusy()) {
            ScriptError traced = run().debugging.tracedBack(error);
            holdAt(traced, new Stacks(run(), traced.origin(), traced), false);
        }
    }

    /** An error with no Lua on the stack, such as a syntax error in an edit, has nothing to look at. */
    private void holdAt(ScriptError error, Stacks stacks, boolean caught) {
        if (stacks.of(stacks.stoppedThread()).isEmpty()) {
            return;
        }
        String message = error.value().istable() ? run().text.of(error.value()) : error.getMessage();
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(StoppedEventArgumentsReason.EXCEPTION);
        event.setDescription(caught ? "Stopped at a caught error" : "Stopped at an error");
        event.setText(message);
        hold(new Stop(stacks, sources, () -> ++framesNumbered, new Stop.Failure(message, caught)), event);
    }

    private void hold(Stop here, StoppedEventArguments event) {
        DebuggedRun current = run();
        setStep(null);
        stop = here;
        flushOutput();
        event.setThreadId(here.stacks.stoppedThread());
        event.setAllThreadsStopped(true);
        connection.client().stopped(event);
        current.script.untimed().accept(() -> {
            if (!current.host.standStill(this::serveWhileStopped)) {
                ending.begin();
            }
        });
        stop = null;
        current.variables.forget();
    }

    /** Returns at least every few milliseconds, and tells whether the game is still to wait. */
    private boolean serveWhileStopped() {
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WINDOW_MILLIS);
        while (stop != null && !ending.hasBegun() && System.nanoTime() - until < 0) {
            connection.serveOne(WINDOW_MILLIS);
        }
        return stop != null && !ending.hasBegun();
    }

    private void setStep(@Nullable Step next) {
        step = next;
        Optional.ofNullable(run).ifPresent(current -> current.debugging.setStepping(next != null));
    }

    void resume() {
        stop = null;
    }

    void step(Step.Kind kind, int thread) {
        List<Frame> frames = stop().stacks.of(thread);
        setStep(frames.isEmpty() ? Step.toNextLine(StoppedEventArgumentsReason.STEP) : Step.from(frames.get(0), kind));
        resume();
    }

    void pause() {
        if (stop != null || !mayStop()) {
            return;
        }
        Step pause = Step.toNextLine(StoppedEventArgumentsReason.PAUSE);
        setStep(pause);
        // A whole frame passes between the two. A game at its error screen runs no Lua in it.
        Optional.ofNullable(run).ifPresent(current -> current.post(() -> current.post(() -> holdBetweenFrames(pause))));
    }

    private void holdBetweenFrames(Step pause) {
        if (pause.equals(step) && run != null && mayStop()) {
            StoppedEventArguments event = new StoppedEventArguments();
            event.setReason(pause.reason);
            hold(new Stop(new Stacks(run(), null, null), sources, () -> ++framesNumbered, null), event);
        }
    }

    org.eclipse.lsp4j.debug.Thread[] threads() {
        return stop != null ? stop.stacks.threads() : Stacks.onlyMain();
    }

    Stop stop() {
        if (stop == null) {
            throw new Refusal("the game is not stopped");
        }
        return stop;
    }

    Variables variables() {
        return run().variables;
    }

    private DebuggedRun run() {
        DebuggedRun current = run;
        if (current == null) {
            throw new Refusal("no game is running");
        }
        return current;
    }
}
