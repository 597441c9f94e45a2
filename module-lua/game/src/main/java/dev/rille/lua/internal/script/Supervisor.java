package dev.rille.lua.internal.script;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.binding.JavaFailures;
import dev.rille.lua.internal.engine.lib.ExitRequest;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Restarts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs Lua under the time limit, and decides what its errors do to the game. */
final class Supervisor implements AutoCloseable {
    private static final double DEFAULT_LIMIT_SECONDS = 5;

    private final ModuleContext context;
    private final Restarts restarts;
    private final boolean waitsOnError;
    private final Watchdog watchdog;
    private final HeapGuard heap;
    private final JavaFailures failures;
    private final List<ScriptTool> tools;
    private @Nullable Fault halting;
    private @Nullable Fault rejected;
    private boolean insideLua;
    private boolean exiting;
    private boolean reporting;
    private boolean closed;

    Supervisor(
            ModuleContext context, LuaState lua, JavaFailures failures, ScriptBackend backend, List<ScriptTool> tools) {
        this.tools = tools;
        this.failures = failures;
        this.context = context;
        restarts = context.services().restarts();
        waitsOnError = !context.option("on-error").equals(Optional.of("stop")) && context.reloads();
        if (waitsOnError) {
            lua.keepLocalsAtErrors();
        }
        double limit = context.option("hook-timeout").map(Double::parseDouble).orElse(DEFAULT_LIMIT_SECONDS);
        heap = new HeapGuard(context.option("heap-guard").equals(Optional.of("on")));
        watchdog = new Watchdog(lua, context.reloads() ? limit : 0, heap, backend);
    }

    boolean isHalted() {
        return halting != null;
    }

    /** Tells whether the game has called {@code os.exit}. */
    boolean isExiting() {
        return exiting;
    }

    /** Runs Lua, and returns its fault if it has one. */
    @Nullable
    Fault attempt(Runnable work) {
        boolean outermost = !insideLua;
        insideLua = true;
        if (outermost) {
            watchdog.setArmed(true);
            restarts.setGameRunning(true);
        }
        try {
            work.run();
            return null;
        } catch (ScriptError e) {
            tools.forEach(tool -> tool.uncaught(e));
            return Fault.of(e, context.services(), failures);
        } catch (LoadException | GameException e) {
            return new Fault(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return new Fault(HeapGuard.message());
        } catch (ExitRequest e) {
            exiting = !restarts.isReplaying();
            context.quit();
            return null;
        } finally {
            insideLua = !outermost;
            if (outermost) {
                watchdog.setArmed(false);
                restarts.setGameRunning(false);
            }
        }
    }

    /** Runs Lua for Java code that takes the error itself, so the game goes on. */
    void callFromJava(Runnable work) {
        // Any service refuses another thread, and a host that is closed.
        context.services().handles().isValid(0);
        if (closed) {
            throw new GameException("this Lua function is from before a restart; get it from the game again");
        }
        Fault fault = attempt(work);
        if (fault != null) {
            throw fault.toException(insideLua ? fault.message() : fault.report(false));
        }
    }

    /** Runs work of the runtime's own that can be long, such as patching a large heap, outside the time limit. */
    void untimed(Runnable work) {
        watchdog.suspend();
        try {
            work.run();
        } finally {
            watchdog.resume();
        }
    }

    Consumer<String> stopper() {
        return watchdog.stopper();
    }

    /** Runs Lua unless the game is halted, and halts it on a fault. Inside other Lua, the error goes to that. */
    void guard(Runnable work) {
        if (insideLua) {
            work.run();
        } else if (halting == null || reporting) {
            Optional.ofNullable(attempt(work)).ifPresent(this::halt);
        }
    }

    void started() {
        heap.settle();
    }

    /** Throws again a fault that no save can mend, and halts a game that has filled the heap a little in each frame. */
    void beginFrame() {
        if (halting != null && !waitsOnError) {
            throw halting.toException(halting.report(false));
        }
        if (halting == null && heap.isFull()) {
            halt(new Fault(HeapGuard.message()));
        }
    }

    /** Pauses the game behind the error screen. */
    void halt(Fault fault) {
        if (reporting) {
            context.log().error(fault.logEntry(false));
            return;
        }
        halting = fault;
        rejected = null;
        context.setHalted(true);
        context.services().commands().discard();
        report(fault);
    }

    /** Shows the fault of a reload that was undone. */
    void reject(Fault fault) {
        rejected = fault;
        report(fault);
    }

    private void report(Fault fault) {
        reporting = true;
        try {
            context.services().events().emit("lua.error", fault.message());
        } finally {
            reporting = false;
        }
        if (!waitsOnError) {
            throw fault.toException(fault.report(false));
        }
        context.log().error(fault.logEntry(true));
    }

    void clear() {
        halting = null;
        rejected = null;
        context.setHalted(false);
    }

    void draw() {
        if (halting != null || rejected != null) {
            FaultPainter.paint(context.services(), halting, rejected);
        }
    }

    @Override
    public void close() {
        closed = true;
        watchdog.close();
    }
}
