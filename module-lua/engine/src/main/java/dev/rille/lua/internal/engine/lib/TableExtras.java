package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Heap;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The functions of {@code table} that LuaJIT has and Lua 5.2 lacks. None of them uses metamethods. */
final class TableExtras {
    private TableExtras() {}

    static void open(Library library) {
        library.add("getn", args -> LuaValue.valueOf(args.table(1).rawlen()));
        library.add("move", TableExtras::move);
        library.add("foreach", TableExtras::forEach);
        library.add("foreachi", TableExtras::forEachItem);
    }

    /** The sizes are only hints, and tables grow cheaply enough without them. */
    static Varargs create(Arguments args) {
        args.number(1);
        args.number(2);
        return new Table();
    }

    static Varargs clear(Arguments args) {
        Table table = args.table(1);
        Heap.forEachEntry(table, (key, value) -> table.put(key, LuaValue.NIL));
        return LuaValue.NONE;
    }

    private static Varargs move(Arguments args) {
        Table source = args.table(1);
        long first = args.int32(2);
        long last = args.int32(3);
        long to = args.int32(4);
        Table target = args.isNil(5) ? source : args.table(5);
        boolean backwards = target == source && to > first && to <= last;
        for (long i = 0; i <= last - first; i++) {
            args.poll();
            long offset = backwards ? last - first - i : i;
            target.put((double) (to + offset), Values.settle(source.slot((double) (first + offset))));
        }
        return target;
    }

    private static Varargs forEach(Arguments args) {
        Table table = args.table(1);
        LuaValue visit = args.function(2);
        for (Varargs entry = table.after(LuaValue.NIL); entry != LuaValue.NIL; entry = table.after(entry.arg1())) {
            if (entry == null) {
                throw args.error("invalid key to 'next'");
            }
            args.poll();
            LuaValue result = args.call(visit, entry.arg1(), entry.arg(2));
            if (!result.isnil()) {
                return result;
            }
        }
        return LuaValue.NONE;
    }

    private static Varargs forEachItem(Arguments args) {
        Table table = args.table(1);
        LuaValue visit = args.function(2);
        for (int i = 1, length = table.rawlen(); i <= length; i++) {
            args.poll();
            LuaValue result = args.call(visit, LuaValue.valueOf(i), table.rawget(i));
            if (!result.isnil()) {
                return result;
            }
        }
        return LuaValue.NONE;
    }
}
