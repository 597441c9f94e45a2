package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.ValueOrigin;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.reload.source.FunctionId;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.lsp4j.debug.Thread;
import org.jspecify.annotations.Nullable;

/** The coroutines of a stopped game, as threads with stacks. The main thread is 1. */
final class Stacks {
    /** An editor asks for the stack of each. */
    private static final int MOST_THREADS = 500;

    private final DebuggedRun run;
    private final @Nullable Frame top;
    private final @Nullable ScriptError error;

    /** With no frame, the game is between two frames. */
    Stacks(DebuggedRun run, @Nullable Frame top, @Nullable ScriptError error) {
        this.run = run;
        this.top = top;
        this.error = error;
    }

    /** The frame that called this one, or that resumed its coroutine. */
    static @Nullable Frame below(Frame frame) {
        Frame caller = CallStack.caller(frame);
        return caller != null ? caller : Coroutine.of(frame).resumer();
    }

    int stoppedThread() {
        return top == null ? 1 : run.debugging.numberOf(Coroutine.of(top)) + 1;
    }

    static Thread[] onlyMain() {
        return new Thread[] {thread(1)};
    }

    Thread[] threads() {
        SortedSet<Integer> ids = new TreeSet<>(List.of(1, stoppedThread()));
        run.debugging.coroutines().forEach((number, coroutine) -> {
            if (ids.size() < MOST_THREADS || coroutine.status() != Coroutine.Status.SUSPENDED) {
                ids.add(number + 1);
            }
        });
        return ids.stream().map(Stacks::thread).toArray(Thread[]::new);
    }

    private static Thread thread(int id) {
        Thread thread = new Thread();
        thread.setId(id);
        thread.setName(id == 1 ? "main" : "coroutine " + (id - 1));
        return thread;
    }

    /** The Lua frames of a thread from the innermost on, and then those of the threads that wait for it. */
    List<Frame> of(int thread) {
        List<Frame> frames = new ArrayList<>();
        if (thread == stoppedThread()) {
            addFrom(top, frames);
            addFrom(formerResumer(), frames);
            return error == null ? frames : fromTheGamesOwn(frames);
        }
        Coroutine coroutine = thread == 1
                ? run.script.lua().mainThread()
                : run.debugging.coroutines().get(thread - 1);
        if (coroutine == null) {
            throw new Refusal("there is no thread " + thread);
        }
        addFrom(topOf(coroutine), frames);
        return frames;
    }

    /** An error in the bundled library is nearly always about how the game has called it. */
    private static List<Frame> fromTheGamesOwn(List<Frame> frames) {
        List<Frame> own = frames.stream()
                .dropWhile(frame -> Sources.isBundled(requireNonNull(frame.proto()).chunk))
                .toList();
        return own.isEmpty() ? frames : own;
    }

    private Frame topOf(Coroutine coroutine) {
        return error != null ? coroutine.top(error.frame()) : top != null ? coroutine.top(top) : coroutine.top();
    }

    private static void addFrom(@Nullable Frame first, List<Frame> frames) {
        for (Frame frame = first; frame != null; frame = below(frame)) {
            if (frame.proto() != null) {
                frames.add(frame);
            }
        }
    }

    /** A coroutine that an error has ended no longer knows who resumed it. */
    private @Nullable Frame formerResumer() {
        if (error == null || Coroutine.of(error.origin()).status() != Coroutine.Status.DEAD) {
            return null;
        }
        return topOf(run.debugging.coroutines().values().stream()
                .filter(coroutine -> coroutine.status() == Coroutine.Status.RUNNING)
                .findFirst()
                .orElse(run.script.lua().mainThread()));
    }

    /** The module that runs a test case catches its error, but to the user that is an uncaught one. */
    boolean isCaughtByTestRunner() {
        Frame resumer = formerResumer();
        Frame catcher = resumer == null ? null : CallStack.innermostLua(resumer);
        return catcher != null && LuaText.decode(CallStack.where(catcher)).startsWith("rille.test:");
    }

    /** A method's full name, or what its caller calls the function, or else what its file or the globals do. */
    String nameOf(Frame frame) {
        Proto code = requireNonNull(frame.proto());
        if (code.code.line == 0) {
            return "main chunk";
        }
        FunctionId.Version version = FunctionId.versionOf(code);
        // A stack of methods would otherwise be a column of the same name.
        if (version != null && version.name().contains(".") && !version.name().endsWith(")")) {
            return version.name();
        }
        ValueOrigin origin = CallStack.origin(frame);
        if (origin != null) {
            return LuaText.decode(origin.name());
        }
        if (version != null && !version.name().isEmpty() && !version.name().endsWith(")")) {
            return version.name();
        }
        return run.script.lua().globals().entries().stream()
                .filter(global -> global.arg(2).raweq(frame.function()))
                .map(global -> global.arg1().tojstring())
                .findFirst()
                .orElseGet(() -> run.text.of(frame.function()));
    }
}
