package dev.rille.lua.internal.engine.code;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.Layout;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** One operation with its operands, and what the interpreter has seen it do. */
public final class Instruction {
    public static final int OPEN = -1;

    public static final int EXECUTED = 1;
    /** It needed a metamethod, a conversion or an error; or a numeric builtin got other arguments. */
    public static final int SLOW = 1 << 1;
    /** It got as far as its results. */
    public static final int FINISHED = 1 << 2;
    /** Its open operand was a pack. */
    public static final int TOOK_PACK = 1 << 3;
    /** Its open result was a pack. */
    public static final int GAVE_PACK = 1 << 4;
    /** It called something other than the one builtin in {@link #callee}. */
    public static final int MANY_CALLEES = 1 << 5;

    public static final int WALKED_PAIRS = 1 << 6;
    public static final int WALKED_ITEMS = 1 << 7;

    /** Its field was not always present at the site's usual slot, or its item not always within the array. */
    public static final int SEARCHED = 1 << 8;

    /** Under a debugger, it called a builtin that called Lua. */
    public static final int REENTERS = 1 << 9;

    private static final int FIRST_NOT_NUMBER = 1 << 10;
    private static final int PROFILED_RESULTS = 8;

    public final Op op;
    public final int a;
    public final int b;
    public final int c;
    public int line;
    /** The registers from here up hold nothing that is needed. */
    public final int top;

    public int target;
    public boolean flag;
    public @Nullable Object operand;
    /** What an error calls the object, the function or the left operand, and the right operand. */
    public @Nullable ValueOrigin firstOrigin;

    public @Nullable ValueOrigin secondOrigin;
    public @Nullable LuaValue callee;
    public int seen;

    Instruction(Op op, int a, int b, int c, int line, int top) {
        this.op = op;
        this.a = a;
        this.b = b;
        this.c = c;
        this.line = line;
        this.top = top;
    }

    /** A copy that keeps what has been seen so far. */
    public Instruction snapshot() {
        Instruction copy = new Instruction(op, a, b, c, line, top);
        copy.target = target;
        copy.flag = flag;
        copy.operand = operand;
        copy.callee = callee;
        copy.seen = seen;
        return copy;
    }

    public FieldSite site() {
        return (FieldSite) requireNonNull(operand);
    }

    public Layout layout() {
        return (Layout) requireNonNull(operand);
    }

    /** Tells whether R[a] is what this calls. */
    public boolean hasCallee() {
        return op == Op.CALL || op == Op.TAIL_CALL || op == Op.ITERATE_NEXT;
    }

    public boolean saw(int bits) {
        return (seen & bits) != 0;
    }

    public void noteOtherThanNumber(int index) {
        if (index < PROFILED_RESULTS) {
            seen |= FIRST_NOT_NUMBER << index;
        }
    }

    public boolean gaveOnlyNumbers(int index) {
        return index < PROFILED_RESULTS && saw(FINISHED) && !saw(FIRST_NOT_NUMBER << index);
    }
}
