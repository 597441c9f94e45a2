package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.LuaText;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** What {@code debug.sethook} sets on a coroutine. */
public final class DebugHook {
    private final LuaValue function;
    private final String mask;
    private final int count;
    private int untilCount;

    public DebugHook(LuaValue function, String mask, int count) {
        this.function = function;
        this.mask = "crl"
                .chars()
                .filter(letter -> mask.indexOf(letter) >= 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        this.count = count;
        untilCount = count;
    }

    /** The results of {@code debug.gethook}. */
    public Varargs describe() {
        return LuaValue.varargsOf(function, LuaText.of(mask), LuaValue.valueOf(count));
    }

    void onCall(Frame frame) {
        if (mask.contains("c")) {
            fire(frame, CallStack.wasTailCalled(frame) ? "tail call" : "call", LuaValue.NIL);
        }
    }

    void onReturn(Frame frame) {
        if (mask.contains("r")) {
            fire(frame, "return", LuaValue.NIL);
        }
    }

    @Nullable
    Varargs around(Builtin builtin, Arguments args) {
        onCall(args.frame());
        Varargs results = Calls.callBuiltin(builtin, args);
        if (results != null && args.frame().coroutine.hook == this) {
            onReturn(args.frame());
        }
        return results;
    }

    void onInstruction(Frame frame, int previousPc) {
        if (count > 0 && frame.coroutine.hooked == null && --untilCount == 0) {
            untilCount = count;
            fire(frame, "count", LuaValue.NIL);
        }
        Instruction[] instructions = requireNonNull(frame.proto()).code.instructions;
        int line = instructions[frame.pc].line;
        // Lua enters the first round of a counting loop by a jump back, as it does the others.
        boolean again = previousPc < 0
                || frame.pc <= previousPc
                || (instructions[previousPc].op == Op.COUNT_START && frame.pc == previousPc + 1);
        if (mask.contains("l") && (again || line != instructions[previousPc].line)) {
            fire(frame, "line", LuaValue.valueOf(line));
        }
    }

    private void fire(Frame frame, String event, LuaValue line) {
        if (frame.coroutine.hooked != null) {
            return;
        }
        frame.coroutine.hooked = frame;
        try {
            frame.state.callFrom(frame, function, LuaValue.varargsOf(LuaText.of(event), line));
        } finally {
            frame.coroutine.hooked = null;
        }
    }
}
