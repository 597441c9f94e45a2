package dev.rille.lua.internal.engine.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * A Lua table. To Java code it is a {@link LuaTable}, but it keeps its entries in its own way: LuaJ's allocates an
 * object for each field, boxes every number that is read, and loses entries of weak tables.
 */
public final class Table extends TableStorage implements EphemeronKey {
    private @Nullable Table metatable;
    private @Nullable RareParts rarities;

    /** What few tables have, kept apart so that the rest stay small. */
    private static final class RareParts {
        @Nullable
        WeakEntries weak;

        @Nullable
        Map<Object, Object> anchored;
    }

    public Table() {
        super(0, Layout.NO_KEYS);
    }

    public Table(int arraySize, Layout template) {
        super(arraySize, template);
    }

    public static Table listOf(Varargs items) {
        Table list = new Table();
        list.putAll(1, items);
        return list;
    }

    private RareParts rarities() {
        if (rarities == null) {
            rarities = new RareParts();
        }
        return rarities;
    }

    @Override
    @Nullable
    WeakEntries weakEntries() {
        return rarities == null ? null : rarities.weak;
    }

    public boolean isWeak() {
        return weakEntries() != null;
    }

    @Override
    public Map<Object, Object> anchored() {
        RareParts rare = rarities();
        if (rare.anchored == null) {
            rare.anchored = new WeakHashMap<>(2);
        }
        return rare.anchored;
    }

    public @Nullable Table metatable() {
        return metatable;
    }

    /** Sets the metatable, whose {@code __mode} counts as it is now. */
    public void setMetatable(@Nullable Table changed) {
        metatable = changed;
        LuaValue mode = changed == null ? null : changed.handler(Metamethod.MODE);
        if (mode != null || rarities != null) {
            String letters = mode instanceof LuaString text ? LuaText.decode(text) : "";
            setWeakness(letters.contains("k"), letters.contains("v"));
        }
    }

    /** Sets the first metatable if that means no more than storing it, and tells whether it did. */
    public boolean adoptPlain(Table first) {
        boolean plain = metatable == null
                && rarities == null
                && first.handler(Metamethod.MODE) == null
                && first.handler(Metamethod.GC) == null;
        if (plain) {
            metatable = first;
        }
        return plain;
    }

    private void setWeakness(boolean weakKeys, boolean weakValues) {
        WeakEntries old = weakEntries();
        if (old == null ? !weakKeys && !weakValues : old.hasMode(weakKeys, weakValues)) {
            return;
        }
        List<Varargs> entries = entries();
        entries.forEach(entry -> put(entry.arg1(), NIL));
        clearStorage();
        rarities().weak = weakKeys || weakValues ? new WeakEntries(weakKeys, weakValues) : null;
        entries.forEach(entry -> put(entry.arg1(), entry.arg(2)));
    }

    /** A new table with the same entries, in the same order, and the same metatable. */
    public Table copy() {
        Table copy = new Table();
        copy.metatable = metatable;
        WeakEntries weak = weakEntries();
        if (weak == null) {
            copy.copyStorage(this);
        } else {
            copy.rarities().weak = weak.emptyTwin();
            entries().forEach(entry -> copy.put(entry.arg1(), entry.arg(2)));
        }
        return copy;
    }

    /** Exchanges all entries and the metatable with another table, in constant time. */
    public void swapContents(Table other) {
        Table spare = new Table();
        spare.takeContents(this);
        takeContents(other);
        other.takeContents(spare);
    }

    private void takeContents(Table source) {
        takeStorage(source);
        metatable = source.metatable;
        if (isWeak() || source.isWeak()) {
            rarities().weak = source.weakEntries();
        }
    }

    /** A copy of the pairs of key and value. */
    public List<Varargs> entries() {
        List<Varargs> entries = new ArrayList<>();
        for (Varargs entry = next(NIL); entry != NIL; entry = next(entry.arg1())) {
            entries.add(entry);
        }
        return entries;
    }

    /** This table's {@code __index} field, where it serves as a metatable. */
    public @Nullable LuaValue indexHandler() {
        return layout.indexSlot >= 0 ? values[layout.indexSlot] : handler(Metamethod.INDEX);
    }

    /** The content of a metamethod's slot, where this table serves as a metatable. */
    public @Nullable LuaValue handler(Metamethod event) {
        int slot = layout.find(event);
        return slot >= 0 ? values[slot] : isWeak() ? slot(event.key()) : null;
    }

    /** Tells whether a new key is stored with no metamethod. */
    public boolean acceptsNewKeys() {
        return metatable == null || metatable.handler(Metamethod.NEWINDEX) == null;
    }

    /** Moves the items from {@code from} to {@code to} by one place, up or down, over the item that is there. */
    public void shift(int from, int to, int by, Runnable poll) {
        if (from > to) {
            return;
        }
        if (Math.min(from, from + by) >= 1 && Math.max(to, to + by) <= array.length) {
            System.arraycopy(array, from - 1, array, from - 1 + by, to - from + 1);
            array[(by > 0 ? from : to) - 1] = null;
            return;
        }
        for (int i = 0; i <= to - from; i++) {
            poll.run();
            int index = by > 0 ? to - i : from + i;
            put((double) index + by, Values.read(slot(index)));
        }
        put(by > 0 ? from : to, NIL);
    }

    @Override
    public LuaValue rawget(int key) {
        return Values.settle(slot(key));
    }

    @Override
    public LuaValue rawget(LuaValue key) {
        return Values.settle(slot(key));
    }

    @Override
    public LuaValue rawget(String key) {
        return rawget(LuaText.of(key));
    }

    @Override
    public void rawset(int key, LuaValue value) {
        put(key, value.arg1());
    }

    @Override
    public void rawset(LuaValue key, LuaValue value) {
        if (!key.isvalidkey()) {
            throw new LuaError("table index is " + (key.isnil() ? "nil" : "NaN"));
        }
        put(key, value.arg1());
    }

    @Override
    public void rawset(String key, LuaValue value) {
        rawset(LuaText.of(key), value);
    }

    @Override
    public void rawset(String key, String value) {
        rawset(key, LuaText.of(value));
    }

    @Override
    public LuaValue get(int key) {
        return get(valueOf(key));
    }

    @Override
    public LuaValue get(LuaValue key) {
        return gettable(this, key);
    }

    @Override
    public void set(int key, LuaValue value) {
        set(valueOf(key), value);
    }

    @Override
    public void set(LuaValue key, LuaValue value) {
        settable(this, key, value);
    }

    @Override
    public Varargs next(LuaValue key) {
        Varargs entry = after(key);
        if (entry == null) {
            throw new LuaError("invalid key to 'next'");
        }
        return entry;
    }

    @Override
    public void presize(int items) {}

    @Override
    public void presize(int items, int fields) {}

    @Override
    public @Nullable LuaValue getmetatable() {
        return metatable;
    }

    @Override
    public LuaValue setmetatable(@Nullable LuaValue changed) {
        if (changed != null && !changed.isnil() && !(changed instanceof Table)) {
            throw new LuaError("a metatable must be a table of the same Lua state");
        }
        setMetatable(changed instanceof Table table ? table : null);
        return this;
    }
}
