package dev.rille.lua.internal.engine.jit;

import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.DirectAccess;
import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.Layout;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Calls;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Code;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Loops;
import dev.rille.lua.internal.engine.vm.Operations;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.Thrown;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.engine.vm.ValuePack;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * All that translated code calls. Each method has a constant in {@link Helper}, is small enough for the JVM to inline,
 * and takes its operands in the order in which they are pushed.
 */
final class Helpers {
    private Helpers() {}

    static Object[] constants(MethodHandles.Lookup region) throws IllegalAccessException {
        return MethodHandles.classData(region, java.lang.constant.ConstantDescs.DEFAULT_NAME, Object[].class);
    }

    static LuaValue box(double number) {
        return Numbers.box(number);
    }

    static LuaValue rebox(LuaValue slot, double number) {
        return slot instanceof NumberCell ? Numbers.box(number) : slot;
    }

    static boolean isNumber(LuaValue value) {
        return Numbers.isNumber(value);
    }

    static boolean holdsNumber(@Nullable LuaValue slot) {
        return slot instanceof NumberCell || Numbers.isNumber(slot);
    }

    static double unbox(LuaValue slot) {
        return slot instanceof NumberCell cell ? cell.value() : Numbers.unbox(slot);
    }

    static LuaValue read(LuaValue slot) {
        return slot instanceof NumberCell cell ? Numbers.box(cell.value()) : slot;
    }

    static boolean isTruthy(LuaValue value) {
        return Values.isTruthy(value);
    }

    static LuaValue not(LuaValue value) {
        return Values.isTruthy(value) ? LuaValue.FALSE : LuaValue.TRUE;
    }

    static double modulo(double a, double b) {
        return Numbers.modulo(a, b);
    }

    static double power(double a, double b) {
        return Numbers.power(a, b);
    }

    static boolean equal(LuaValue a, LuaValue b) {
        return Values.rawEquals(a, b);
    }

    static boolean equalNumber(LuaValue a, double b) {
        return Numbers.isNumber(a) && Numbers.unbox(a) == b;
    }

    static boolean mayUseEq(LuaValue a, LuaValue b) {
        return Operations.mayUseEq(a, b);
    }

    static int plainLength(LuaValue object) {
        return PlainAccess.length(object);
    }

    static @Nullable LuaValue concatenateAll(LuaValue[] parts) {
        return Operations.concatenateAll(parts);
    }

    static @Nullable Varargs index(Frame frame, LuaValue object, LuaValue key) {
        return Operations.index(frame, object, key);
    }

    static @Nullable Varargs indexField(Frame frame, LuaValue object, FieldSite site) {
        return Operations.index(frame, object, site);
    }

    static @Nullable Varargs assign(Frame frame, LuaValue object, LuaValue key, LuaValue value) {
        return Operations.assign(frame, object, key, value);
    }

    static @Nullable LuaValue ownHandler(LuaValue operand, Metamethod event) {
        Table metatable = operand instanceof Table table ? table.metatable() : null;
        return metatable != null && metatable.handler(event) instanceof Closure handler ? handler : null;
    }

    static @Nullable Varargs arithmetic(Frame frame, Op op, LuaValue a, LuaValue b) {
        return Operations.arithmetic(frame, op, a, b);
    }

    static @Nullable Varargs compare(Frame frame, Op op, LuaValue a, LuaValue b) {
        return Operations.compare(frame, op, a, b);
    }

    static @Nullable Varargs length(Frame frame, LuaValue object) {
        return Operations.length(frame, object);
    }

    static @Nullable Varargs concatenate(Frame frame, LuaValue a, LuaValue b) {
        return Operations.concatenate(frame, a, b);
    }

    static LuaValue newBox(LuaValue value) {
        return new Upvalue(value);
    }

    static Upvalue asBox(LuaValue register) {
        return (Upvalue) register;
    }

    static LuaValue boxSlot(Upvalue box) {
        return box.slot();
    }

    static void setBox(Upvalue box, LuaValue value) {
        box.set(value);
    }

    static void setBoxNumber(Upvalue box, double value) {
        box.setNumber(value);
    }

    static LuaValue close(Proto proto, Upvalue[] upvalues, Frame maker) {
        return proto.close(upvalues, maker);
    }

    static LuaValue newTable(int items, Layout layout) {
        return new Table(items, layout);
    }

    static void initField(LuaValue table, Layout layout, int slot, LuaValue value) {
        ((Table) table).initialise(layout, slot, value);
    }

    static void initItem(LuaValue table, int index, LuaValue value) {
        ((Table) table).put(index, value);
    }

    static void initItems(LuaValue table, int index, LuaValue open) {
        ((Table) table).putAll(index, ValuePack.open(open));
    }

    static @Nullable LuaValue getField(LuaValue object, FieldSite site) {
        return site.get(object);
    }

    static @Nullable LuaValue getKey(LuaValue object, LuaValue key) {
        return PlainAccess.get(object, key);
    }

    static @Nullable LuaValue getItem(LuaValue object, double key) {
        return PlainAccess.getAt(object, key);
    }

    static boolean setField(LuaValue object, FieldSite site, LuaValue value) {
        return site.set(object, value);
    }

    static boolean setFieldNumber(LuaValue object, FieldSite site, double value) {
        return site.setNumber(object, value);
    }

    static boolean setKey(LuaValue object, LuaValue key, LuaValue value) {
        return PlainAccess.set(object, key, value);
    }

    static boolean setKeyNumber(LuaValue object, LuaValue key, double value) {
        return PlainAccess.setNumber(object, key, value);
    }

    static boolean setItem(LuaValue object, double key, LuaValue value) {
        return PlainAccess.setAt(object, key, value);
    }

    static boolean setItemNumber(LuaValue object, double key, double value) {
        return PlainAccess.setNumberAt(object, key, value);
    }

    static @Nullable LuaValue getDirectField(LuaValue object, LuaValue name, int slot) {
        return DirectAccess.field(object, name, slot);
    }

    static boolean setDirectField(LuaValue object, LuaValue name, int slot, LuaValue value) {
        return DirectAccess.setField(object, name, slot, value);
    }

    static boolean setDirectFieldNumber(LuaValue object, LuaValue name, int slot, double value) {
        return DirectAccess.setFieldNumber(object, name, slot, value);
    }

    static @Nullable LuaValue getDirectItem(LuaValue object, double key) {
        return DirectAccess.item(object, key);
    }

    static boolean setDirectItem(LuaValue object, double key, LuaValue value) {
        return DirectAccess.setItem(object, key, value);
    }

    static boolean setDirectItemNumber(LuaValue object, double key, double value) {
        return DirectAccess.setItemNumber(object, key, value);
    }

    static boolean isWithin(double index, double limit, double step) {
        return Loops.isWithin(index, limit, step);
    }

    static double firstCursor(Frame frame, LuaValue iterator, LuaValue state, LuaValue control) {
        return Loops.firstCursor(frame, iterator, state, control);
    }

    static int advance(LuaValue table, int cursor) {
        return ((Table) table).advance(cursor);
    }

    static LuaValue slotAt(LuaValue table, int cursor) {
        return ((Table) table).slotAt(cursor);
    }

    static LuaValue keyAt(LuaValue table, int cursor) {
        return ((Table) table).keyAt(cursor);
    }

    static double numberKeyAt(LuaValue table, int cursor) {
        return ((Table) table).numberKeyAt(cursor);
    }

    static boolean hasNumberKey(LuaValue table, int cursor) {
        return !Double.isNaN(numberKeyAt(table, cursor));
    }

    static @Nullable LuaValue itemAt(LuaValue table, int cursor) {
        return ((Table) table).slot(Loops.itemCursor(cursor));
    }

    static double itemIndex(LuaValue table, int cursor) {
        return Loops.itemCursor(cursor);
    }

    static Code codeOf(LuaValue function) {
        return Calls.codeOf(function);
    }

    static LuaValue[] extra(Frame frame, int count) {
        return frame.extra(count);
    }

    static Arguments prepare(Frame frame, LuaValue builtin, int count) {
        return frame.prepare((Builtin) builtin, count);
    }

    static Arguments pass(Arguments args, int index, LuaValue value) {
        return args.with(index, value);
    }

    static Arguments passNumber(Arguments args, int index, double value) {
        return args.withNumber(index, value);
    }

    static @Nullable Varargs callSpreading(Frame frame, LuaValue function, LuaValue[] args) {
        return Calls.call(frame, function, spread(args));
    }

    static LuaValue first(Varargs results) {
        return Values.first(results);
    }

    static LuaValue nth(Varargs results, int index) {
        return results.arg(index);
    }

    static boolean isSingle(Varargs results) {
        return results instanceof LuaValue ? results != LuaValue.NONE : results.narg() == 1;
    }

    static LuaValue pack(Varargs results) {
        return ValuePack.of(results);
    }

    static boolean isPack(LuaValue register) {
        return register instanceof ValuePack;
    }

    static Varargs pair(LuaValue a, LuaValue b) {
        return LuaValue.varargsOf(a, b);
    }

    static Varargs spread(LuaValue[] values) {
        return ValuePack.spread(values);
    }

    static boolean needsInterpreter(Frame caller) {
        return caller.needsInterpreter();
    }

    static Frame enter(Frame caller, LuaValue function) {
        return caller.enter(function);
    }

    static Upvalue[] upvaluesOf(LuaValue function) {
        return ((Closure) function).upvalues();
    }

    static LuaValue argument(Frame caller, int index, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
        return Calls.argument(caller, index, count, a, b, c, d);
    }

    static Varargs collect(Frame caller, int from, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
        return Calls.collect(caller, from, count, a, b, c, d);
    }

    static boolean needsAttention(Frame frame) {
        return frame.needsAttention();
    }

    /** Keeps the JVM from putting off the arithmetic of a result until after the look at the sampler's flag. */
    static Varargs finishResult(Varargs result, Frame frame) {
        if (result instanceof LuaDouble number) {
            frame.sampledResult = number.todouble();
        }
        VarHandle.releaseFence();
        return result;
    }

    static void offerSample(Frame frame, int pc) {
        frame.offerSample(pc);
    }

    static Varargs thrown(ScriptError error) {
        return new Thrown(error);
    }

    static Upvalue[] savedUpvalues(Frame frame) {
        return frame.materialise().upvalues;
    }

    static Varargs savedDots(Frame frame) {
        return frame.materialise().dots;
    }

    static LuaValue takeSaved(Frame frame, int register) {
        return frame.materialise().take(register);
    }

    static void save(Frame frame, int register, LuaValue value) {
        frame.materialise().set(register, value);
    }

    static void saveNumber(Frame frame, int register, double value) {
        frame.materialise().setNumber(register, value);
    }

    static void setPending(Frame frame, @Nullable Varargs results) {
        frame.pending = results;
    }

    static Varargs exitToCaller(int exit, Region region, Frame frame) {
        return region.exitToCaller(frame, exit);
    }

    static @Nullable Varargs exitAndInterpret(int exit, Region region, Frame frame, Varargs dots) {
        return region.exitAndInterpret(frame, exit, dots);
    }
}
