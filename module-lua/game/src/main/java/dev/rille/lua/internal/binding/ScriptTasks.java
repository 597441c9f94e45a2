package dev.rille.lua.internal.binding;

import dev.rille.loader.TaskState;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.load.Tasks;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The Lua callbacks of tasks. One whose task has gone, as with the code that made it, is not called. */
public final class ScriptTasks {
    private static final List<HandleKind> LOADABLE = List.of(
            HandleKind.TEXTURE,
            HandleKind.MODEL,
            HandleKind.SPRITE2D,
            HandleKind.SPRITE3D,
            HandleKind.FONT,
            HandleKind.SOUND,
            HandleKind.MUSIC,
            HandleKind.TILEMAP,
            HandleKind.SHEET,
            HandleKind.SKY);

    private final Tasks tasks;
    private final LuaState lua;

    private final HeldValues callbacks;
    private final Queue<Long> ended = new ArrayDeque<>();

    public ScriptTasks(Tasks tasks, LuaState lua, HeldValues callbacks) {
        this.tasks = tasks;
        this.lua = lua;

        this.callbacks = callbacks;
    }

    /** The kinds that {@code load_async} and {@code resource.load} take. */
    public static HandleKind kindNamed(String name) {
        for (HandleKind kind : LOADABLE) {
            if (kind.label().equals(name)) {
                return kind;
            }
        }
        List<String> labels = LOADABLE.stream().map(HandleKind::label).toList();
        int last = labels.size() - 1;
        throw new ArgumentException(
                "kind",
                String.join(", ", labels.subList(0, last)) + " or " + labels.get(last) + " expected, got '" + name
                        + "'");
    }

    LuaValue follow(long task, LuaValue callback) {
        if (!callback.isnil()) {
            callbacks.put(task, callback);

            tasks.whenEnded(task, () -> ended.add(task));
        }
        return Results.handle(task);
    }

    /** Drops a task's callback, and tells whether it had one. */
    boolean forget(long task) {
        boolean had = !callbacks.get(task).isnil();
        callbacks.put(task, LuaValue.NIL);
        return had;
    }

    /** The handle that was loaded, or true, or nil and a message. */
    Varargs outcome(long task) {
        TaskState state = tasks.finish(task);
        if (state != TaskState.DONE) {
            return Results.failure(state == TaskState.FAILED ? tasks.error(task) : "cancelled");
        }
        return tasks.result(task) == 0 ? LuaValue.TRUE : Results.handle(tasks.result(task));
    }

    /** The guard runs nothing while the game is halted, so the callbacks wait for the fix. */
    public void callBack(Consumer<Runnable> guard) {
        for (int due = ended.size(); due > 0; due--) {
            guard.accept(this::callNext);
        }
    }

    private void callNext() {
        long task = ended.remove();
        LuaValue callback = callbacks.get(task);
        if (forget(task) && tasks.state(task).isPresent()) {
            Varargs outcome = outcome(task);
            tasks.free(task);
            lua.call(callback, outcome);
        }
    }
}
