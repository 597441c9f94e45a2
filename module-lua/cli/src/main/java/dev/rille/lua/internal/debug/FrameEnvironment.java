package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.engine.lib.FrameLocals;
import dev.rille.lua.internal.engine.lib.FrameLocals.Local;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Operations;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.script.ScriptRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * The names that an evaluation sees: a frame's locals and upvalues, then its globals, and last the top-level locals
 * of its file. With no frame, those are the entry script's.
 */
final class FrameEnvironment implements AutoCloseable {
    private final ScriptRun run;
    private final @Nullable Proto code;
    private Supplier<List<Local>> variables;

    FrameEnvironment(ScriptRun run, @Nullable Frame frame) {
        this.run = run;
        code = frame == null ? null : frame.proto();
        variables = () -> frame == null ? List.of() : variablesOf(frame);
    }

    /** A later one hides an earlier one of the same name. */
    private static List<Local> variablesOf(Frame frame) {
        List<Local> all = new ArrayList<>(FrameLocals.upvalues(frame));
        all.addAll(Objects.requireNonNullElse(FrameLocals.named(frame), List.of()));
        return all;
    }

    Table table() {
        Table metatable = new Table();
        metatable.rawset("__index", new Builtin(run.lua(), null, args -> {
            Local local = find(args.get(2));
            return local != null
                    ? local.value()
                    : args.evaluate(frame -> Operations.index(frame, globals(), args.get(2)));
        }));
        metatable.rawset("__newindex", new Builtin(run.lua(), null, args -> {
            Local local = find(args.get(2));
            if (local != null) {
                local.setter().accept(args.get(3));
                return LuaValue.NONE;
            }
            return args.evaluate(frame -> Operations.assign(frame, globals(), args.get(2), args.get(3)));
        }));
        Table table = new Table();
        table.setMetatable(metatable);
        return table;
    }

    private @Nullable Local find(LuaValue name) {
        Local local = inFrame(name);
        if (local != null || !(globals() instanceof Table table) || table.slot(name) != null) {
            return local;
        }
        Upvalue box = run.topLevelLocals().apply(code).get(name);
        return box == null ? null : new Local(name.checkstring(), box.get(), box::set);
    }

    private @Nullable Local inFrame(LuaValue name) {
        Local found = null;
        for (Local local : variables.get()) {
            found = local.name().raweq(name) ? local : found;
        }
        return found;
    }

    private LuaValue globals() {
        Local environment = inFrame(LuaText.of("_ENV"));
        return environment == null ? run.lua().globals() : environment.value();
    }

    /** A function that the evaluation made may outlive the frame, so from now on it gets copies. */
    @Override
    public void close() {
        List<Local> copies = new ArrayList<>(variables.get());
        for (int i = 0; i < copies.size(); i++) {
            setCopy(copies, i, copies.get(i).value());
        }
        variables = () -> copies;
    }

    private static void setCopy(List<Local> copies, int index, LuaValue value) {
        copies.set(index, new Local(copies.get(index).name(), value, next -> setCopy(copies, index, next)));
    }
}
