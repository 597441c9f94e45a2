package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Operations;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class TableLibrary {
    /** The size of Lua's own stack, less the room that it keeps for a C function. */
    static final int MAX_RESULTS = 1_000_000 - 20;

    private static final LuaString COUNT = LuaText.of("n");

    private TableLibrary() {}

    static void open(Library library, Library globals) {
        library.add("concat", TableLibrary::concat);
        library.add("insert", TableLibrary::insert).withUsualCase(2, TableLibrary::append);
        library.add("maxn", TableLibrary::largestIndex);
        library.add("pack", args -> {
            Table packed = Table.listOf(args.from(1));
            packed.rawset(COUNT, LuaValue.valueOf(args.count()));
            return packed;
        });
        library.add("remove", TableLibrary::remove);
        library.add("sort", args -> TableSort.sort(args, args.table(1), length(args)));
        globals.table().rawset("unpack", library.add("unpack", TableLibrary::unpack));
    }

    /** The first argument's length, with {@code __len}. Its items are always taken raw. */
    private static int length(Arguments args) {
        Table table = args.table(1);
        int plain = PlainAccess.length(table);
        if (plain >= 0) {
            return plain;
        }
        LuaValue length = Numbers.coerce(args.evaluate(frame -> Operations.length(frame, table)));
        if (length == null) {
            throw args.error("object length is not a number");
        }
        return length.toint();
    }

    private static Varargs concat(Arguments args) {
        LuaString separator = args.isNil(2) ? LuaValue.EMPTYSTRING : args.string(2);
        Table table = args.table(1);
        int first = args.int32(3, 1);
        int last = args.isNil(4) ? length(args) : args.int32(4);
        ByteBuilder joined = new ByteBuilder();
        for (long i = first; i <= last; i++) {
            LuaValue item = Values.read(table.slot((double) i));
            if (!Values.isText(item)) {
                throw args.error("invalid value (" + item.typename() + ") at index " + i + " in table for 'concat'");
            }
            joined.addText(item).add(i < last ? separator : LuaValue.EMPTYSTRING);
        }
        return joined.build();
    }

    private static @Nullable Varargs append(LuaValue list, LuaValue item) {
        if (!(list instanceof Table table) || table.metatable() != null) {
            return null;
        }
        PlainAccess.setAt(table, table.rawlen() + 1, item);
        return LuaValue.NONE;
    }

    private static Varargs insert(Arguments args) {
        Table table = args.table(1);
        int end = length(args) + 1;
        if (args.count() != 2 && args.count() != 3) {
            throw args.error("wrong number of arguments to 'insert'");
        }
        int position = args.count() == 2 ? end : args.int32(2);
        if (args.count() == 3 && (position < 1 || position > end)) {
            throw args.badArgument(2, "position out of bounds");
        }
        if (position < end) {
            // Appending first lets the array grow, so that the rest is one copy.
            table.put(end, table.rawget(end - 1));
            table.shift(position, end - 2, 1, args::poll);
        }
        table.put(position, args.get(args.count()));
        return LuaValue.NONE;
    }

    private static Varargs remove(Arguments args) {
        Table table = args.table(1);
        int size = length(args);
        int position = args.int32(2, size);
        if (position != size && (position < 1 || position > size + 1)) {
            throw args.badArgument(1, "position out of bounds");
        }
        LuaValue removed = table.rawget(position);
        if (position < size) {
            table.shift(position + 1, size, -1, args::poll);
        } else {
            table.put(position, LuaValue.NIL);
        }
        return removed;
    }

    private static Varargs unpack(Arguments args) {
        Table table = args.table(1);
        int first = args.int32(2, 1);
        long count = (long) (args.isNil(3) ? length(args) : args.int32(3)) - first + 1;
        if (count >= MAX_RESULTS) {
            throw args.error("too many results to unpack");
        }
        LuaValue[] items = new LuaValue[(int) Math.max(0, count)];
        for (int i = 0; i < items.length; i++) {
            items[i] = table.rawget(first + i);
        }
        return LuaValue.varargsOf(items);
    }

    private static Varargs largestIndex(Arguments args) {
        return LuaValue.valueOf(args.table(1).entries().stream()
                .map(Varargs::arg1)
                .filter(Numbers::isNumber)
                .mapToDouble(Numbers::unbox)
                .reduce(0, Math::max));
    }
}
