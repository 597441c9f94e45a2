package dev.rille.lua.internal.engine.lib;

import static org.luaj.vm2.LuaValue.NIL;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.ValueOrigin;
import dev.rille.lua.internal.engine.lib.FrameLocals.Local;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Proto;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One call of a {@code debug} function that looks at the stack of a coroutine, which is an optional first argument. */
final class StackInspection {
    private final Arguments args;
    private final Coroutine coroutine;
    private final int first;

    StackInspection(Arguments args) {
        this.args = args;
        first = args.get(1) instanceof Coroutine ? 2 : 1;
        coroutine = args.get(1) instanceof Coroutine given ? given : Coroutine.of(args.frame());
    }

    Coroutine coroutine() {
        return coroutine;
    }

    int firstArgument() {
        return first;
    }

    private @Nullable Frame level(int level) {
        return CallStack.level(coroutine.top(args.frame()), level);
    }

    Varargs traceback() {
        LuaValue message = args.get(first);
        if (!message.isnil() && !Values.isText(message)) {
            return message;
        }
        int start = args.int32(first + 1, coroutine == Coroutine.of(args.frame()) ? 1 : 0);
        String frames = CallStack.traceback(level(start), start);
        return message.isnil()
                ? LuaText.of(frames)
                : new ByteBuilder().addText(message).add('\n').add(frames).build();
    }

    Varargs info() {
        String what = args.text(first + 1, "flnStu");
        Frame frame = args.isNumber(first) ? level(args.int32(first)) : null;
        if (frame == null && args.isNumber(first)) {
            return NIL;
        }
        if (frame == null && !args.get(first).isfunction()) {
            throw args.badArgument(first, "function or level expected");
        }
        LuaValue function = frame == null ? args.get(first) : frame.function();
        Proto proto = frame != null ? frame.proto() : function instanceof Closure closure ? closure.proto() : null;
        Table info = new Table();
        for (int i = 0; i < what.length(); i++) {
            switch (what.charAt(i)) {
                case 'S' -> addSource(info, proto);
                case 'l' -> info.rawset("currentline", frame == null ? -1 : CallStack.line(frame));
                case 'u' -> addCounts(info, function, proto);
                case 'n' -> addName(info, frame == null ? null : CallStack.origin(frame));
                case 't' ->
                    info.rawset("istailcall", LuaValue.valueOf(frame != null && CallStack.wasTailCalled(frame)));
                case 'L' -> info.rawset("activelines", proto == null ? NIL : activeLines(proto));
                case 'f' -> info.rawset("func", function);
                default -> throw args.badArgument(first + 1, "invalid option");
            }
        }
        return info;
    }

    private static void addSource(Table info, @Nullable Proto proto) {
        info.rawset("source", proto == null ? LuaText.of("=[C]") : proto.chunk.name());
        info.rawset("short_src", proto == null ? LuaText.of("[C]") : proto.chunk.shortName());
        info.rawset("linedefined", proto == null ? -1 : proto.code.line);
        info.rawset("lastlinedefined", proto == null ? -1 : proto.code.line == 0 ? 0 : proto.code.lastLine);
        info.rawset("what", proto == null ? "C" : proto.code.line == 0 ? "main" : "Lua");
    }

    private static void addCounts(Table info, LuaValue function, @Nullable Proto proto) {
        int builtinUpvalues = function instanceof Builtin builtin && builtin.upvalue() != null ? 1 : 0;
        info.rawset("nups", proto == null ? builtinUpvalues : proto.code.upvalues.size());
        info.rawset("nparams", proto == null ? 0 : proto.code.parameterCount);
        info.rawset("isvararg", LuaValue.valueOf(proto == null || proto.code.hasDots));
    }

    private static void addName(Table info, @Nullable ValueOrigin origin) {
        info.rawset("name", origin == null ? NIL : origin.name());
        info.rawset("namewhat", origin == null ? "" : origin.kind());
    }

    private static Table activeLines(Proto proto) {
        Table lines = new Table();
        for (Instruction instruction : proto.code.instructions) {
            lines.rawset(instruction.line, LuaValue.TRUE);
        }
        return lines;
    }

    /** Does work on a frame's locals. If translated code has those, the Java stack unwinds first, which saves them. */
    @Nullable
    Varargs withLocals(Function<StackInspection, Varargs> work) {
        Frame frame = args.isNumber(first) ? level(args.int32(first)) : null;
        boolean translated = frame != null && frame.proto() != null && frame.activation() == null;
        return translated ? args.afterUnwinding(() -> work.apply(this)) : work.apply(this);
    }

    Varargs getLocal() {
        int index = args.int32(first + 1);
        if (args.get(first).isfunction()) {
            return args.get(first) instanceof Closure closure
                            && index >= 1
                            && index <= closure.proto().code.parameterCount
                    ? closure.proto().code.locals.stream()
                            .filter(local -> local.register() == index - 1)
                            .findFirst()
                            .orElseThrow()
                            .name()
                    : NIL;
        }
        Local local = local();
        return local == null ? NIL : LuaValue.varargsOf(local.name(), local.value());
    }

    Varargs setLocal() {
        Local local = local();
        LuaValue value = args.any(first + 2);
        if (local == null) {
            return NIL;
        }
        local.setter().accept(value);
        return local.name();
    }

    private @Nullable Local local() {
        Frame frame = level(args.int32(first));
        if (frame == null) {
            throw args.badArgument(first, "level out of range");
        }
        return FrameLocals.find(frame, args.int32(first + 1));
    }
}
