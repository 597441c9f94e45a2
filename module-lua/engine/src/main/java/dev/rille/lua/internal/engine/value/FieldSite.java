package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** One place in the code that reads or writes a named field. It remembers where it last found that name. */
public final class FieldSite {
    static final int MAX_CHAIN = 100;

    private final LuaString name;
    private final int hash;
    private final long hashBit;
    private int slot;
    private int usualSlot = -1;

    /** A shared layout, which never changes, without the name. Not the empty one, which weak tables have too. */
    private @Nullable Layout lacking;

    /** The name must be interned, because the quick test is by identity. */
    public FieldSite(LuaString name) {
        this.name = name;
        hash = Layout.hash(name);
        hashBit = Layout.bit(hash);
    }

    public LuaString name() {
        return name;
    }

    /** The slot at which {@link #isAtUsualSlot} first found the field. */
    public int usualSlot() {
        return usualSlot;
    }

    public boolean isAtUsualSlot(LuaValue object) {
        if (!(object instanceof Table table)) {
            return false;
        }
        int found = locate(table);
        usualSlot = usualSlot < 0 ? found : usualSlot;
        return found >= 0 && found == usualSlot && table.values[found] != null;
    }

    private int locate(Table table) {
        LuaValue[] keys = table.keys;
        int last = slot;
        if (last < keys.length && keys[last] == name) {
            return last;
        }
        return (table.layout.hashBits & hashBit) == 0 ? -1 : search(table);
    }

    private int search(Table table) {
        int found = table.layout.find(name, hash);
        if (found >= 0) {
            slot = found;
            if (table.keys[found] != name) {
                table.keys[found] = name;
            }
        }
        return found;
    }

    /** Returns the slot's content or nil, following {@code __index} tables. Null means that this takes more than that. */
    public @Nullable LuaValue get(@Nullable LuaValue object) {
        if (!(object instanceof Table table)) {
            return null;
        }
        LuaValue[] keys = table.keys;
        int last = slot;
        if (last < keys.length && keys[last] == name) {
            LuaValue value = table.values[last];
            if (value != null) {
                return value;
            }
        }
        return getInherited(table);
    }

    /** A method is usually in the class of an object whose layout is known to lack the name. */
    private @Nullable LuaValue getInherited(Table object) {
        Table metatable = object.metatable();
        if (object.layout == lacking && metatable != null && metatable.indexHandler() instanceof Table parent) {
            LuaValue value = DirectAccess.field(parent, name, slot);
            if (value != null) {
                return value;
            }
        }
        return getSlowly(object);
    }

    private @Nullable LuaValue getSlowly(Table first) {
        Table table = first;
        for (int depth = 0; depth < MAX_CHAIN; depth++) {
            int found = locate(table);
            LuaValue value = found >= 0 ? table.values[found] : table.isWeak() ? table.slot(name) : null;
            if (value != null) {
                return value;
            }
            if (found < 0 && depth == 0 && table.layout.shared && table.layout != Layout.NO_KEYS) {
                lacking = table.layout;
            }
            Table metatable = table.metatable();
            LuaValue handler = metatable == null ? null : metatable.indexHandler();
            if (!(handler instanceof Table parent)) {
                return handler == null ? LuaValue.NIL : null;
            }
            table = parent;
        }
        return null;
    }

    /** Stores a value, or returns false if that is not a plain store into a table. */
    public boolean set(@Nullable LuaValue object, LuaValue value) {
        if (!(object instanceof Table table)) {
            return false;
        }
        return DirectAccess.setField(table, name, slot, value) || setSlowly(table, value);
    }

    private boolean setSlowly(Table table, LuaValue value) {
        int found = locate(table);
        if (found >= 0 && (table.values[found] != null || table.acceptsNewKeys())) {
            table.values[found] = value == LuaValue.NIL ? null : value;
            return true;
        }
        if (!table.acceptsNewKeys() || table.isWeak()) {
            return false;
        }
        if (value != LuaValue.NIL) {
            table.addField(name, value);
        }
        return true;
    }

    public boolean setNumber(@Nullable LuaValue object, double value) {
        return object instanceof Table table
                && (NumberCell.update(DirectAccess.field(table, name, slot), value) || setNumberSlowly(table, value));
    }

    private boolean setNumberSlowly(Table table, double value) {
        int found = locate(table);
        LuaValue old = found < 0 ? null : table.values[found];
        return NumberCell.update(old, value) || set(table, NumberCell.replacing(old, value));
    }
}
