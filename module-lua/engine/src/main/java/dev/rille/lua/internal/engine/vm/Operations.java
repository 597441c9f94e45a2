package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.code.ValueOrigin;
import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Rope;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Lua's operators in full, with conversions, metamethods and errors. Those that call return what {@link Code#run} does.
 * The frame's {@code pc} must be at the instruction.
 */
public final class Operations {
    static final int MAX_CHAIN = 100;

    private Operations() {}

    static ScriptError typeError(Frame frame, String action, LuaValue culprit, @Nullable ValueOrigin origin) {
        String type = "a " + culprit.typename() + " value";
        return ScriptError.raise(
                frame, "attempt to " + action + " " + (origin == null ? type : origin + " (" + type + ")"));
    }

    private static ScriptError operandError(Frame frame, String action, LuaValue culprit, boolean first) {
        Instruction instruction = frame.instruction();
        return typeError(
                frame,
                action,
                culprit,
                instruction == null ? null : first ? instruction.firstOrigin : instruction.secondOrigin);
    }

    /** The same as by the site's name, and quicker for a method of a string or a plain field. */
    public static @Nullable Varargs index(Frame frame, LuaValue object, FieldSite site) {
        Table metatable = object instanceof LuaString ? frame.state.metatableOf(object) : null;
        LuaValue found = site.get(metatable == null ? object : metatable.indexHandler());
        return found != null ? Values.read(found) : index(frame, object, site.name());
    }

    public static @Nullable Varargs index(Frame frame, LuaValue object, LuaValue key) {
        LuaValue current = object;
        for (int depth = 0; depth < MAX_CHAIN; depth++) {
            LuaValue found = current instanceof Table table ? table.slot(key) : null;
            if (found != null) {
                return Values.read(found);
            }
            Table metatable = frame.state.metatableOf(current);
            LuaValue handler = metatable == null ? null : metatable.indexHandler();
            if (handler == null) {
                if (current instanceof Table) {
                    return LuaValue.NIL;
                }
                throw depth == 0
                        ? operandError(frame, "index", current, true)
                        : typeError(frame, "index", current, null);
            }
            if (handler.isfunction()) {
                return Calls.call(frame, handler, current, key);
            }
            current = Values.read(handler);
        }
        throw ScriptError.raise(frame, "loop in gettable");
    }

    public static @Nullable Varargs assign(Frame frame, LuaValue object, LuaValue key, LuaValue value) {
        LuaValue current = object;
        for (int depth = 0; depth < MAX_CHAIN; depth++) {
            if (current instanceof Table table && (table.acceptsNewKeys() || table.slot(key) != null)) {
                rawAssign(frame, table, key, value);
                return LuaValue.NONE;
            }
            LuaValue handler = frame.state.metamethod(current, Metamethod.NEWINDEX);
            if (handler == null) {
                throw depth == 0
                        ? operandError(frame, "index", current, true)
                        : typeError(frame, "index", current, null);
            }
            if (handler.isfunction()) {
                return Calls.codeOf(handler).run(handler, frame, 3, current, key, value, LuaValue.NIL);
            }
            current = handler;
        }
        throw ScriptError.raise(frame, "loop in settable");
    }

    public static void rawAssign(Frame frame, Table table, LuaValue key, LuaValue value) {
        if (!key.isvalidkey()) {
            throw ScriptError.raise(frame, "table index is " + (key.isnil() ? "nil" : "NaN"));
        }
        table.put(key, value);
    }

    static double calculate(Op op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case MOD -> Numbers.modulo(a, b);
            case POW -> Numbers.power(a, b);
            default -> -a;
        };
    }

    public static Metamethod event(Op op) {
        return switch (op) {
            case ADD -> Metamethod.ADD;
            case SUB -> Metamethod.SUB;
            case MUL -> Metamethod.MUL;
            case DIV -> Metamethod.DIV;
            case MOD -> Metamethod.MOD;
            case POW -> Metamethod.POW;
            default -> Metamethod.UNM;
        };
    }

    public static @Nullable Varargs arithmetic(Frame frame, Op op, LuaValue a, LuaValue b) {
        LuaValue left = a instanceof Table ? null : Numbers.coerce(a);
        LuaValue right = left == null ? null : Numbers.coerce(b);
        if (left != null && right != null) {
            return Numbers.box(calculate(op, Numbers.unbox(left), Numbers.unbox(right)));
        }
        LuaValue handler = eitherHandler(frame, a, b, event(op));
        if (handler == null) {
            throw operandError(frame, "perform arithmetic on", left == null ? a : b, left == null);
        }
        return Calls.call(frame, handler, a, b);
    }

    private static @Nullable LuaValue eitherHandler(Frame frame, LuaValue a, LuaValue b, Metamethod event) {
        LuaValue handler = frame.state.metamethod(a, event);
        return handler != null ? handler : frame.state.metamethod(b, event);
    }

    public static @Nullable Varargs length(Frame frame, LuaValue object) {
        int plain = PlainAccess.length(object);
        if (plain >= 0) {
            return LuaValue.valueOf(plain);
        }
        LuaValue handler = frame.state.metamethod(object, Metamethod.LEN);
        if (handler == null) {
            throw operandError(frame, "get length of", object, true);
        }
        return Calls.call(frame, handler, object, object);
    }

    public static @Nullable Varargs concatenate(Frame frame, LuaValue a, LuaValue b) {
        if (Values.isText(a) && Values.isText(b)) {
            return Rope.join(a, b);
        }
        LuaValue handler = eitherHandler(frame, a, b, Metamethod.CONCAT);
        if (handler == null) {
            throw operandError(frame, "concatenate", Values.isText(a) ? b : a, !Values.isText(a));
        }
        return Calls.call(frame, handler, a, b);
    }

    /** Joins values, or returns null unless all are strings or numbers. */
    public static @Nullable LuaValue concatenateAll(LuaValue[] parts) {
        for (LuaValue part : parts) {
            if (!Values.isText(part)) {
                return null;
            }
        }
        return Rope.join(parts);
    }

    /** Tells whether raw equality may not be the answer. */
    public static boolean mayUseEq(LuaValue a, LuaValue b) {
        if (a instanceof Table table) {
            Table metatable = table.metatable();
            return a != b && metatable != null && b instanceof Table && metatable.handler(Metamethod.EQ) != null;
        }
        return a instanceof LuaUserdata && b instanceof LuaUserdata;
    }

    public static @Nullable Varargs compare(Frame frame, Op op, LuaValue a, LuaValue b) {
        if (op == Op.EQ) {
            return equal(frame, a, b);
        }
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            return LuaValue.valueOf(
                    op == Op.LT ? Numbers.unbox(a) < Numbers.unbox(b) : Numbers.unbox(a) <= Numbers.unbox(b));
        }
        if (a.type() == LuaValue.TSTRING && b.type() == LuaValue.TSTRING) {
            return LuaValue.valueOf(LuaText.compare(a.checkstring(), b.checkstring()) < (op == Op.LT ? 0 : 1));
        }
        LuaValue handler = eitherHandler(frame, a, b, op == Op.LT ? Metamethod.LT : Metamethod.LE);
        if (handler != null) {
            return Calls.call(frame, handler, a, b);
        }
        handler = op == Op.LE ? eitherHandler(frame, b, a, Metamethod.LT) : null;
        if (handler == null) {
            throw ScriptError.raise(
                    frame,
                    "attempt to compare "
                            + (a.type() == b.type()
                                    ? "two " + a.typename() + " values"
                                    : a.typename() + " with " + b.typename()));
        }
        Varargs greater = Calls.call(frame, handler, b, a);
        frame.negatePending = greater == null;
        return greater == null ? null : LuaValue.valueOf(!Values.isTruthy(greater.arg1()));
    }

    private static @Nullable Varargs equal(Frame frame, LuaValue a, LuaValue b) {
        if (a == b || !mayUseEq(a, b)) {
            return LuaValue.valueOf(Values.rawEquals(a, b));
        }
        LuaValue handler = frame.state.metamethod(a, Metamethod.EQ);
        LuaValue other = frame.state.metamethod(b, Metamethod.EQ);
        return handler != null && other != null && Values.rawEquals(handler, other)
                ? Calls.call(frame, handler, a, b)
                : LuaValue.FALSE;
    }
}
