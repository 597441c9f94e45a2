package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/** Tables and boxes, as one kind of thing that holds values under keys. A table's metatable is one of those values. */
public final class Slots {
    private Slots() {}

    public static LuaValue get(LuaValue object, LuaValue key) {
        if (object instanceof Upvalue box) {
            return box.get();
        }
        Table table = (Table) object;
        return key == Tracer.METATABLE ? requireNonNullElse(table.metatable(), LuaValue.NIL) : table.rawget(key);
    }

    public static void set(LuaValue object, LuaValue key, LuaValue value) {
        if (object instanceof Upvalue box) {
            box.set(value);
        } else if (key == Tracer.METATABLE) {
            ((Table) object).setMetatable(value instanceof Table metatable ? metatable : null);
        } else {
            ((Table) object).put(key, value);
        }
    }

    /** A new table or box with the same contents. */
    public static LuaValue copy(LuaValue object) {
        return object instanceof Upvalue box ? new Upvalue(box.get()) : ((Table) object).copy();
    }

    public static void swap(LuaValue object, LuaValue copy) {
        if (object instanceof Upvalue box) {
            LuaValue own = box.get();
            box.set(((Upvalue) copy).get());
            ((Upvalue) copy).set(own);
        } else {
            ((Table) object).swapContents((Table) copy);
        }
    }

    /** The keys that hold something. */
    public static List<LuaValue> keys(LuaValue object) {
        if (!(object instanceof Table table)) {
            return List.of(Tracer.CONTENT);
        }
        List<LuaValue> keys = new ArrayList<>();
        Heap.forEachEntry(table, (key, value) -> keys.add(key));
        if (table.metatable() != null) {
            keys.add(Tracer.METATABLE);
        }
        return keys;
    }

    /** The keys under which two tables, or two boxes, hold different values. */
    public static List<LuaValue> differences(LuaValue a, LuaValue b) {
        List<LuaValue> keys = new ArrayList<>(keys(b));
        keys.removeIf(key -> isSame(get(a, key), get(b, key)));
        if (a instanceof Table) {
            keys(a).stream().filter(key -> get(b, key).isnil()).forEach(keys::add);
        }
        return keys;
    }

    public static boolean isSame(LuaValue a, LuaValue b) {
        return Values.rawEquals(a, b)
                || (Numbers.isNumber(a)
                        && Numbers.isNumber(b)
                        && Double.isNaN(a.todouble())
                        && Double.isNaN(b.todouble()));
    }

    /** The values from index 1 up to the first gap. */
    public static List<LuaValue> items(LuaValue object) {
        List<LuaValue> items = new ArrayList<>();
        while (object instanceof Table table && table.slot(items.size() + 1) != null) {
            items.add(table.rawget(items.size() + 1));
        }
        return items;
    }

    public static void setItems(Table table, List<LuaValue> items) {
        for (int index = items(table).size(); index > items.size(); index--) {
            table.put(index, LuaValue.NIL);
        }
        for (int i = 0; i < items.size(); i++) {
            table.put(i + 1, items.get(i));
        }
    }

    /** Gives a table the entries that another has under whole numbers, in place of its own. */
    public static void copyIndexes(LuaValue from, Table to) {
        keys(to).stream().filter(LuaInteger.class::isInstance).forEach(key -> to.put(key, LuaValue.NIL));
        keys(from).stream().filter(LuaInteger.class::isInstance).forEach(key -> to.put(key, get(from, key)));
    }

    /** Tells whether a key is an index in a list of this length. */
    public static boolean isIndex(LuaValue key, int length) {
        return key instanceof LuaInteger index && index.v >= 1 && index.v <= length;
    }
}
