package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.FunctionCode;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A function's code in one state, with its translations. All closures of the function share it. */
public final class Proto {
    private static final int MAX_CACHE_MISSES = 8;

    /** Closures are brought up to date as they are called, so that replacing code need not search the heap for them. */
    private static final Code OUTDATED = new Code() {
        @Override
        public @Nullable Varargs run(
                LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
            Closure closure = (Closure) function;
            requireNonNull(closure.proto.replacement).beforeCall(closure);
            return closure.proto.own.run(function, caller, count, a, b, c, d);
        }
    };

    public final LuaState state;
    public Chunk chunk;
    public final FunctionCode code;
    /** One may be taken over from an earlier version, so its upvalues' sources are read from {@code code.inner}. */
    public final Proto[] inner;

    final EntryPoint callEntry;
    /** What a call runs: the interpreter, until the function is hot. */
    Code current = Interpreter.ENTRY;

    /** Whatever the host wants to know this code by. */
    public @Nullable Object tag;

    @Nullable
    CodeReplacement replacement;

    private Code own = Interpreter.ENTRY;
    private EntryPoint @Nullable [] jumpEntries;
    private Step @Nullable [] steps;
    private boolean inspected;
    private boolean hasBreakpoints;
    private @Nullable WeakReference<Closure> lastClosure;
    private int cacheMisses;

    Proto(LuaState state, Chunk chunk, FunctionCode code) {
        this.state = state;
        this.chunk = chunk;
        this.code = code;
        inner = code.inner.stream().map(each -> new Proto(state, chunk, each)).toArray(Proto[]::new);
        callEntry = new EntryPoint(this, EntryPoint.CALL, code.parameterCount);
        notePlace();
    }

    private void notePlace() {
        if (state.debugging != null) {
            state.debugging.placed(this);
        }
    }

    /** Exchanges the chunk and the lines with those of the same code in another layout of the source. */
    public void swapPlaces(Proto twin) {
        Chunk own = chunk;
        chunk = twin.chunk;
        twin.chunk = own;
        code.swapLines(twin.code);
        notePlace();
        twin.notePlace();
    }

    boolean hasBreakpoints() {
        return hasBreakpoints;
    }

    void setHasBreakpoints(boolean changed) {
        if (changed && !hasBreakpoints) {
            forgetRegions();
        }
        hasBreakpoints = changed;
    }

    void forgetRegions() {
        callEntry.reset();
        if (jumpEntries != null) {
            Arrays.stream(jumpEntries).filter(Objects::nonNull).forEach(EntryPoint::reset);
        }
    }

    Step[] steps() {
        if (steps == null) {
            steps = new Step[code.instructions.length];
            Arrays.fill(steps, GeneralStep.INSTANCE);
        }
        return steps;
    }

    @Nullable
    EntryPoint existingEntryAt(int pc) {
        return jumpEntries == null ? null : jumpEntries[pc];
    }

    EntryPoint entryAt(int pc) {
        EntryPoint entry = existingEntryAt(pc);
        return entry != null ? entry : addEntrySlowly(pc);
    }

    private EntryPoint addEntrySlowly(int pc) {
        if (jumpEntries == null) {
            jumpEntries = new EntryPoint[code.instructions.length];
        }
        jumpEntries[pc] = new EntryPoint(this, pc, code.instructions[pc].top);
        return jumpEntries[pc];
    }

    /** Keeps the function in the interpreter from now on, where its locals can be seen. */
    public void keepInterpreted() {
        inspected = true;
        install(Interpreter.ENTRY);
    }

    void install(Code changed) {
        own = changed;
        current = replacement == null ? own : OUTDATED;
    }

    /** Marks this code as outdated, or with null as current. */
    public void setReplacement(@Nullable CodeReplacement changed) {
        replacement = changed;
        install(own);
    }

    boolean isKeptInterpreted() {
        return inspected || hasBreakpoints;
    }

    /** Makes a closure, or gives the last one again if its upvalues are the same, as Lua 5.2 does. */
    public Closure close(Upvalue[] upvalues, Frame maker) {
        if (state.tracksEnvironments) {
            // Each closure must be a new one, or setfenv on one would change the others.
            return new Closure(this, Environments.inherit((Closure) maker.function, this, upvalues));
        }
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
