package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Activation;
import dev.rille.lua.internal.engine.vm.ChunkLoader;
import dev.rille.lua.internal.engine.vm.Debugging;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.script.ScriptBackend;
import dev.rille.lua.internal.script.ScriptRun;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Runs the editor's Lua among the variables of a frame, within a time limit. An error is a {@link Refusal}. */
final class Evaluator implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(100);
    private static final int MOST_KEPT = 200;
    private static final String NAME = "eval";

    private final ScriptRun run;
    private final Debugging debugging;
    private final ScriptBackend.Repetition checks;

    /** A condition may run thousands of times in a frame. */
    private final Map<String, LuaValue> compiled = new HashMap<>();

    private boolean busy;
    private boolean stopped;
    private long beganAt;

    Evaluator(ScriptRun run, Debugging debugging) {
        this.run = run;
        this.debugging = debugging;
        checks = ScriptBackend.find().repeat("rille-debug-limit", BETWEEN_CHECKS.toNanos(), this::stopIfOverdue);
    }

    Varargs expression(String code, @Nullable Frame frame) {
        return call(compile("return " + code), frame);
    }

    Varargs expressionOrStatements(String code, @Nullable Frame frame) {
        LuaValue function;
        try {
            function = compile("return " + code);
        } catch (Refusal e) {
            function = compile(code);
        }
        return call(function, frame);
    }

    /** Each call gets its own {@code _ENV}, which the functions that it makes can keep. */
    private LuaValue compile(String body) {
        if (compiled.size() > MOST_KEPT) {
            compiled.clear();
        }
        return compiled.computeIfAbsent(
                body,
                first -> guarded(() -> {
                            ChunkLoader loader = run.lua().loader();
                            // Alone first, so that a syntax error speaks only of what was typed.
                            loader.load(body.getBytes(UTF_8), "=" + NAME);
                            String wrapped = "return function(_ENV, ...) " + body + "\nend";
                            return run.lua().call(loader.load(wrapped.getBytes(UTF_8), "=" + NAME));
                        })
                        .arg1());
    }

    private Varargs call(LuaValue function, @Nullable Frame frame) {
        Activation call = frame == null ? null : frame.activation();
        try (FrameEnvironment environment = new FrameEnvironment(run, frame)) {
            Varargs arguments = Values.prepend(environment.table(), call == null ? LuaValue.NONE : call.dots);
            return guarded(() -> run.lua().call(function, arguments));
        }
    }

    private Varargs guarded(Supplier<Varargs> work) {
        AtomicReference<Varargs> results = new AtomicReference<>();
        run.asGame().accept(() -> run.untimed().accept(() -> results.set(limited(work))));
        Varargs given = results.get();
        if (given == null) {
            throw new Refusal("the evaluation did not finish");
        }
        return given;
    }

    private Varargs limited(Supplier<Varargs> work) {
        begin();
        try {
            return debugging.unobserved(work);
        } catch (ScriptError e) {
            throw new Refusal(e.getMessage().replaceFirst("^" + NAME + ":1: ", ""));
        } finally {
            end();
        }
    }

    synchronized boolean isBusy() {
        return busy;
    }

    private synchronized void begin() {
        busy = true;
        beganAt = System.nanoTime();
    }

    private synchronized void end() {
        if (stopped) {
            debugging.forgetStop();
        }
        busy = false;
        stopped = false;
    }

    private synchronized void stopIfOverdue() {
        if (busy && System.nanoTime() - beganAt > LIMIT.toNanos()) {
            stopped = true;
            run.lua().stop("stopped after running for more than " + LIMIT.toSeconds() + " s");
        }
    }

    @Override
    public void close() {
        checks.close();
    }
}
