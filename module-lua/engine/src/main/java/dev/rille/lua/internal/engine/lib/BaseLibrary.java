package dev.rille.lua.internal.engine.lib;

import static org.luaj.vm2.LuaValue.NIL;
import static org.luaj.vm2.LuaValue.NONE;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Rope;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Operations;
import dev.rille.lua.internal.engine.vm.ProtectedCall;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The global functions, except those that load code. */
final class BaseLibrary {
    private static final List<LuaString> TYPE_NAMES =
            Arrays.stream(LuaValue.TYPE_NAMES).map(LuaText::of).toList();
    private static final LuaString TOSTRING = LuaText.of("tostring");

    private final Map<String, Integer> collectorSettings =
            new HashMap<>(Map.of("setpause", 200, "setstepmul", 200, "setmajorinc", 200));
    private boolean collectorRuns = true;

    private BaseLibrary() {}

    static void open(Library library, IoLibrary io) {
        LuaState state = library.state();
        library.table().rawset("_VERSION", "Lua 5.2");
        library.table().rawset("next", state.next);
        library.add("assert", BaseLibrary::check);
        library.add("collectgarbage", new BaseLibrary()::collectGarbage);
        library.add("error", BaseLibrary::error);
        library.add("getmetatable", BaseLibrary::getMetatable);
        library.add("setmetatable", BaseLibrary::setMetatable).withUsualCase(2, BaseLibrary::setFirstMetatable);
        library.add("ipairs", args -> iterator(args, Metamethod.IPAIRS, state.nextItem, LuaValue.ZERO))
                .withUsualCase(1, (list, same) -> plainIterator(list, state.nextItem, LuaValue.ZERO));
        library.add("pairs", args -> iterator(args, Metamethod.PAIRS, state.next, NIL))
                .withUsualCase(1, (table, same) -> plainIterator(table, state.next, NIL));
        library.add("pcall", ProtectedCall.PCALL);
        library.add("xpcall", ProtectedCall.XPCALL);
        library.add("print", args -> print(args, io));
        library.add("rawequal", args -> LuaValue.valueOf(Values.rawEquals(args.any(1), args.any(2))));
        library.add("rawget", args -> args.table(1).rawget(args.any(2)));
        library.add("rawlen", BaseLibrary::rawLength);
        library.add("rawset", args -> {
            Operations.rawAssign(args.frame(), args.table(1), args.any(2), args.any(3));
            return args.get(1);
        });
        library.add("select", BaseLibrary::select);
        library.add("tonumber", BaseLibrary::toNumber);
        library.add("tostring", args -> state.describe(args.any(1)));
        library.add("type", args -> TYPE_NAMES.get(args.type(1)))
                .withUsualCase(1, (value, same) -> TYPE_NAMES.get(value.type()));
    }

    private static Varargs check(Arguments args) {
        if (!args.isTruthy(1)) {
            LuaString message = args.isNil(2) ? LuaText.of("assertion failed!") : LuaText.beforeZero(args.string(2));
            throw new ScriptError(Rope.join(LuaText.of(args.where()), message), args.frame());
        }
        return args.from(1);
    }

    private static Varargs error(Arguments args) {
        int level = args.int32(2, 1);
        LuaValue value = args.get(1);
        if (level > 0 && Values.isText(value)) {
            value = Rope.join(CallStack.where(CallStack.level(args.frame(), level)), value);
        }
        throw new ScriptError(value, args.frame());
    }

    private Varargs collectGarbage(Arguments args) {
        String option = args.option(
                1,
                "collect",
                "stop",
                "restart",
                "collect",
                "count",
                "step",
                "setpause",
                "setstepmul",
                "setmajorinc",
                "isrunning",
                "generational",
                "incremental");
        int amount = args.int32(2, 0);
        switch (option) {
            case "collect" -> args.state().collectGarbage(args.frame());
            case "stop", "restart" -> collectorRuns = option.equals("restart");
            case "count" -> {
                long bytes = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
                return LuaValue.varargsOf(LuaValue.valueOf(bytes / 1024.0), LuaValue.valueOf((int) (bytes % 1024)));
            }
            case "step", "isrunning" -> {
                // Games step the collector every frame. The JVM's needs no such help, and has no cheap step.
                return LuaValue.valueOf(option.equals("step") || collectorRuns);
            }
            default -> {
                return LuaValue.valueOf(Objects.requireNonNullElse(collectorSettings.replace(option, amount), 0));
            }
        }
        return LuaValue.ZERO;
    }

    private static Varargs getMetatable(Arguments args) {
        Table metatable = args.state().metatableOf(args.any(1));
        LuaValue shown = metatable == null ? NIL : metatable.rawget(Metamethod.METATABLE.key());
        return metatable != null && shown.isnil() ? metatable : shown;
    }

    static @Nullable Table metatableArgument(Arguments args) {
        if (args.get(2) instanceof Table metatable) {
            return metatable;
        }
        if (args.count() < 2 || !args.isNil(2)) {
            throw args.badArgument(2, "nil or table expected");
        }
        return null;
    }

    private static Varargs setMetatable(Arguments args) {
        Table table = args.table(1);
        Table metatable = metatableArgument(args);
        if (args.state().metamethod(table, Metamethod.METATABLE) != null) {
            throw args.error("cannot change a protected metatable");
        }
        args.state().setMetatable(table, metatable);
        return table;
    }

    private static @Nullable Varargs setFirstMetatable(LuaValue object, LuaValue metatable) {
        return object instanceof Table table && metatable instanceof Table first && table.adoptPlain(first)
                ? table
                : null;
    }

    private static @Nullable Varargs plainIterator(LuaValue object, LuaValue iterator, LuaValue control) {
        return object instanceof Table table && table.metatable() == null
                ? LuaValue.varargsOf(new LuaValue[] {iterator, table, control})
                : null;
    }

    private static Varargs iterator(Arguments args, Metamethod event, LuaValue plain, LuaValue control) {
        LuaValue handler = args.state().metamethod(args.get(1), event);
        if (handler == null) {
            return LuaValue.varargsOf(new LuaValue[] {plain, args.table(1), control});
        }
        Varargs custom = args.state().call(handler, args.get(1));
        return LuaValue.varargsOf(custom.arg1(), custom.arg(2), custom.arg(3));
    }

    private static Varargs print(Arguments args, IoLibrary io) {
        LuaValue toText =
                args.evaluate(frame -> Operations.index(frame, args.state().globals(), TOSTRING));
        for (int i = 1; i <= args.count(); i++) {
            LuaValue text = args.state().call(toText, args.get(i)).arg1();
            if (!Values.isText(text)) {
                throw args.error("'tostring' must return a string to 'print'");
            }
            io.print(new ByteBuilder().repeat('\t', i > 1 ? 1 : 0).addText(text).build(), false);
        }
        io.print(LuaText.ofByte('\n'), true);
        return NONE;
    }

    private static Varargs rawLength(Arguments args) {
        if (!(args.get(1) instanceof Table || args.get(1) instanceof LuaString)) {
            throw args.badArgument(1, "table or string expected");
        }
        return LuaValue.valueOf(args.get(1).rawlen());
    }

    private static Varargs select(Arguments args) {
        if (args.get(1) instanceof LuaString text && text.m_length > 0 && text.luaByte(0) == '#') {
            return LuaValue.valueOf(args.count() - 1);
        }
        int index = args.int32(1);
        int first = index < 0 ? args.count() + index : Math.min(index, args.count());
        if (first < 1) {
            throw args.badArgument(1, "index out of range");
        }
        return args.from(first + 1);
    }

    private static Varargs toNumber(Arguments args) {
        if (args.isNil(2)) {
            return Objects.requireNonNullElse(Numbers.coerce(args.any(1)), NIL);
        }
        LuaString text = args.string(1);
        int base = args.int32(2);
        if (base < 2 || base > 36) {
            throw args.badArgument(2, "base out of range");
        }
        int at = skipSpace(text, 0);
        boolean negative = at < text.m_length && text.luaByte(at) == '-';
        at += negative || (at < text.m_length && text.luaByte(at) == '+') ? 1 : 0;
        int firstDigit = at;
        double number = 0;
        for (; at < text.m_length && Ascii.digitValue(text.luaByte(at)) < base; at++) {
            number = number * base + Ascii.digitValue(text.luaByte(at));
        }
        return at > firstDigit && skipSpace(text, at) == text.m_length ? Numbers.box(negative ? -number : number) : NIL;
    }

    private static int skipSpace(LuaString text, int from) {
        int at = from;
        while (at < text.m_length && Ascii.isSpace(text.luaByte(at))) {
            at++;
        }
        return at;
    }
}
