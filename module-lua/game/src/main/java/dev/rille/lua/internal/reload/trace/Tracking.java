package dev.rille.lua.internal.reload.trace;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs Lua under recorders. When one run starts another, as a {@code require} does, only the inner one records. */
public final class Tracking {
    public final UndoLog undo;

    final LuaState lua;
    final Builtins builtins;
    private final Deque<Recorder> running = new ArrayDeque<>();
    private final Function<String, @Nullable String> watchFile;

    /** {@code watchFile} starts watching a path, and returns its normal form, or null if it is not one of the game's. */
    public Tracking(LuaState lua, UndoLog undo, Function<String, @Nullable String> watchFile) {
        this.lua = lua;
        this.undo = undo;
        this.watchFile = watchFile;
        builtins = new Builtins(lua, this::dependOn);
    }

    /** A recorder for a top-level statement. */
    public Recorder forStatement(Stage stage, HostCalls.Run host, Supplier<List<Upvalue>> inScope) {
        return new Recorder(this, stage, host, inScope);
    }

    /** A recorder for other code, which runs on the live objects. */
    public Recorder forHook() {
        return new Recorder(this, undo, null, List::of);
    }

    /** The same, which tells a listener of each list that the code is about to append to. */
    public Recorder forHook(Consumer<Table> beforeFirstAppend) {
        Recorder recorder = forHook();
        recorder.beforeFirstAppend = beforeFirstAppend;
        return recorder;
    }

    public <T extends @Nullable Object> T run(Recorder recorder, Supplier<T> code) {
        running.push(recorder);
        lua.setTracer(recorder);
        try {
            return code.get();
        } finally {
            running.pop();
            lua.setTracer(running.isEmpty() || running.element().isExhausted() ? null : running.element());
        }
    }

    /** Runs code that belongs to no statement, and of which only the undo log hears. */
    public <T> T aside(Supplier<T> code) {
        Recorder outer = running.peek();
        return outer == null ? code.get() : outer.stage.around(() -> run(forHook(), code));
    }

    /** The effects of the code that is running, if that is a top-level statement. */
    public @Nullable Effects statement() {
        return running.isEmpty() || running.element().host == null ? null : running.element().effects;
    }

    /** Notes that the running code would do something else if a file were different. */
    public void dependOn(String path) {
        String normal = running.isEmpty() ? null : watchFile.apply(path);
        for (Recorder recorder : normal == null ? List.<Recorder>of() : running) {
            recorder.effects.files.add(normal);
            if (recorder.host != null) {
                return;
            }
        }
    }

    /** Takes that back for a module that has loaded, and whose statements from now on follow its file. */
    public void dependNoMoreOn(String path) {
        running.forEach(recorder -> recorder.effects.files.remove(path));
    }
}
