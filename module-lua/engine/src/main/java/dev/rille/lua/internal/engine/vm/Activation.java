package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * The state of a call that is interpreted or suspended. Translated code keeps all this in JVM locals.
 *
 * <p>A register is a place in each of two arrays, so that arithmetic makes no garbage and needs no test of types.
 */
public final class Activation {
    final Frame frame;
    final Proto proto;
    public final Upvalue[] upvalues;

    /** Null for a number that nobody has boxed yet. */
    final @Nullable LuaValue[] values;

    /** NaN for all that is not a number. So a result that is not NaN shows that its operands were numbers. */
    final double[] numbers;

    public Varargs dots = LuaValue.NONE;

    /** What the call gave once it is over, or null if it is unwinding. */
    @Nullable
    Varargs returned;

    boolean traced;

    /** Whether a region has taken the registers. */
    boolean lent;

    Activation(Frame frame, Closure closure) {
        this.frame = frame;
        proto = closure.proto;
        upvalues = closure.upvalues;
        values = new LuaValue[proto.code.registerCount];
        numbers = frame.numbers(values.length);
    }

    public LuaValue get(int register) {
        LuaValue value = values[register];
        return value != null ? value : Numbers.box(numbers[register]);
    }

    /** A register, or for a negative operand a constant. */
    LuaValue operand(int operand) {
        return operand >= 0 ? get(operand) : proto.code.constants[~operand];
    }

    /** An operand that is known not to be an unboxed number. */
    @SuppressWarnings("NullAway")
    LuaValue object(int operand) {
        return operand >= 0 ? values[operand] : proto.code.constants[~operand];
    }

    /** An operand as a number, or NaN if it is none. */
    double number(int operand) {
        return operand >= 0 ? numbers[operand] : Numbers.orNaN(proto.code.constants[~operand]);
    }

    /** The values of a range of registers. */
    LuaValue[] range(int from, int to) {
        LuaValue[] range = new LuaValue[to - from];
        for (int i = 0; i < range.length; i++) {
            range[i] = get(from + i);
        }
        return range;
    }

    boolean isNumber(int register) {
        return values[register] == null || Numbers.isNumber(values[register]);
    }

    boolean isUnboxed(int operand) {
        return operand >= 0 && values[operand] == null;
    }

    /** Stores a value or a slot's content, and tells whether that is a number. */
    public boolean set(int register, LuaValue slot) {
        if (slot instanceof NumberCell cell) {
            setNumber(register, cell.value());
            return true;
        }
        values[register] = slot;
        if (slot instanceof LuaInteger integer) {
            numbers[register] = integer.v;
            return true;
        }
        if (slot instanceof LuaDouble fraction) {
            numbers[register] = fraction.todouble();
            return true;
        }
        numbers[register] = Double.NaN;
        return false;
    }

    public void setNumber(int register, double number) {
        values[register] = null;
        numbers[register] = number;
    }

    void copy(int register, Activation source, int from) {
        values[register] = source.values[from];
        numbers[register] = source.numbers[from];
    }

    /** Stores what is known not to be a number. */
    void setObject(int register, LuaValue object) {
        values[register] = object;
        numbers[register] = Double.NaN;
    }

    /** Stores one of an instruction's results, and notes its type. */
    void keep(Instruction source, int index, int register, LuaValue slot) {
        if (!set(register, slot)) {
            source.noteOtherThanNumber(index);
        }
    }

    /** Hands a register over to translated code, which saves it again when it exits. */
    public LuaValue take(int register) {
        LuaValue value = get(register);
        setObject(register, LuaValue.NIL);
        return value;
    }

    /** Ends the call, and returns what a step then returns. */
    int leave(@Nullable Varargs results) {
        frame.activation = null;
        returned = results;
        return Step.DONE;
    }
}
