package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A function written in Java. */
public final class Builtin extends EngineFunction {
    private final LuaState state;
    private final @Nullable String qualifiedName;
    private @Nullable Body body;
    private @Nullable Supplier<Body> pendingBody;
    private @Nullable Shortcut shortcut;
    private @Nullable UsualCase usualCase;
    private int usualArity;
    private @Nullable Upvalue upvalue;

    public interface Body {
        /** Returns the results. Only the engine's own functions return null, for the reason in {@link Code#run}. */
        @Nullable
        Varargs call(Arguments args);
    }

    /** What the function does in its usual case, with no frame and no {@link Arguments}. It cannot fail or call Lua. */
    public interface UsualCase {
        /** Returns the results, or with no effect null for any other case. With one argument, both are the same. */
        @Nullable
        Varargs call(LuaValue first, LuaValue last);
    }

    /** What the function does when it gets exactly one or two numbers. Hot code calls this unboxed. */
    private record Shortcut(int arity, DoubleBinaryOperator kernel) {}

    /**
     * Makes a function.
     *
     * @param qualifiedName such as {@code string.rep}, or null for one that is made while the script runs
     */
    public Builtin(LuaState state, @Nullable String qualifiedName, Body body) {
        this(state, qualifiedName);
        this.body = body;
    }

    private Builtin(LuaState state, @Nullable String qualifiedName) {
        this.state = state;
        this.qualifiedName = qualifiedName;
    }

    /** Makes a function whose body is made when it is first needed. */
    public static Builtin deferred(LuaState state, String qualifiedName, Supplier<Body> body) {
        Builtin deferred = new Builtin(state, qualifiedName);
        deferred.pendingBody = body;
        return deferred;
    }

    public Builtin withShortcut(int arity, DoubleBinaryOperator kernel) {
        shortcut = new Shortcut(arity, kernel);
        return this;
    }

    public Builtin withUsualCase(int arity, UsualCase usual) {
        usualArity = arity;
        usualCase = usual;
        return this;
    }

    /** The usual case, if that can stand for this call as the call has been so far. */
    public @Nullable UsualCase usualCaseFor(Instruction call) {
        return usualArity == call.b && !call.saw(Instruction.SLOW) ? usualCase : null;
    }

    boolean hasShortcut() {
        return shortcut != null;
    }

    /** The shortcut's kernel, if that can stand for this call as the call has been so far. */
    public @Nullable DoubleBinaryOperator kernelFor(Instruction call) {
        boolean oneResult = call.c == 1 || call.c == Instruction.OPEN;
        return shortcut != null && shortcut.arity() == call.b && oneResult && !call.saw(Instruction.SLOW)
                ? shortcut.kernel()
                : null;
    }

    /** Names what the body works on, for {@code debug} to show as a C closure's first upvalue. */
    public Builtin withUpvalue(LuaValue value) {
        upvalue = new Upvalue(value);
        return this;
    }

    public @Nullable Upvalue upvalue() {
        return upvalue;
    }

    public Body body() {
        if (body == null) {
            body = Objects.requireNonNull(pendingBody).get();
        }
        return body;
    }

    public @Nullable String qualifiedName() {
        return qualifiedName;
    }

    @Override
    LuaState state() {
        return state;
    }
}
