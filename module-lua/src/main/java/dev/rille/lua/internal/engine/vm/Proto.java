package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function's code in one state, with its translations. All closures of the function share it. */
public final class Proto {
    private static final int MAX_CACHE_MISSES = 8;

    public final LuaState state;
    public final Chunk chunk;
    public final FunctionCode code;
    public final Proto[] inner;
    final Entry callEntry;
    /** What a call runs: the interpreter, until the function is hot. */
    Code current = Interpreter.ENTRY;

    private Entry @Nullable [] jumpEntries;
    private boolean inspected;
    private @Nullable WeakReference<Closure> lastClosure;
    private int cacheMisses;

    Proto(LuaState state, Chunk chunk, FunctionCode code) {
        this.state = state;
        this.chunk = chunk;
        this.code = code;
        inner = code.inner.stream().map(each -> new Proto(state, chunk, each)).toArray(Proto[]::new);
        callEntry = new Entry(this, Entry.CALL, code.parameterCount);
    }

    Entry entryAt(int pc) {
        if (jumpEntries == null) {
            jumpEntries = new Entry[code.instructions.length];
        }
        if (jumpEntries[pc] == null) {
            jumpEntries[pc] = new Entry(this, pc, code.instructions[pc].top);
        }
        return jumpEntries[pc];
    }

    /** Keeps the function in the interpreter from now on, where its locals can be seen. */
    public void keepInterpreted() {
        inspected = true;
        current = Interpreter.ENTRY;
    }

    boolean isKeptInterpreted() {
        return inspected;
    }

    /** Makes a closure, or gives the last one again if its upvalues are the same, as Lua 5.2 does. */
    public Closure close(Upvalue[] upvalues) {
        if (cacheMisses > MAX_CACHE_MISSES) {
            return new Closure(this, upvalues);
        }
        Closure last = lastClosure == null ? null : lastClosure.get();
        if (last != null && last.proto == this && Arrays.equals(last.upvalues, upvalues)) {
            cacheMisses = 0;
            return last;
        }
        cacheMisses++;
        Closure closure = new Closure(this, upvalues);
        lastClosure = new WeakReference<>(closure);
        return closure;
    }
}
