package dev.rille.lua.internal.engine.value;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The entries of a table with a {@code __mode}, in the order in which they were added. */
final class WeakEntries {
    private static final int MIN_SWEEP_SIZE = 16;

    private final boolean weakKeys;
    private final boolean weakValues;
    private final Map<Key, Entry> byKey = new HashMap<>();
    private final List<Entry> inOrder = new ArrayList<>();
    private int sweepAt = MIN_SWEEP_SIZE;

    /** Holds a value or a weak reference to one. */
    private static final class Key {
        final Object held;
        final int hash;

        Key(LuaValue key, boolean weak) {
            held = hold(key, weak);
            hash = Layout.hash(key);
        }

        @Override
        public boolean equals(Object other) {
            if (other == this) {
                return true;
            }
            LuaValue mine = get(held);
            LuaValue theirs = other instanceof Key key ? get(key.held) : null;
            return mine != null && theirs != null && Values.rawEquals(mine, theirs);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private static final class Entry {
        final Key key;
        int position;

        @Nullable
        Object value;

        Entry(Key key) {
            this.key = key;
        }
    }

    WeakEntries(boolean weakKeys, boolean weakValues) {
        this.weakKeys = weakKeys;
        this.weakValues = weakValues;
    }

    WeakEntries emptyTwin() {
        return new WeakEntries(weakKeys, weakValues);
    }

    boolean hasMode(boolean keys, boolean values) {
        return weakKeys == keys && weakValues == values;
    }

    private static boolean isCollectable(LuaValue value) {
        return value.type() >= LuaValue.TTABLE;
    }

    private static Object hold(LuaValue value, boolean weak) {
        return weak && isCollectable(value) ? new WeakReference<>(value) : value;
    }

    private static @Nullable LuaValue get(@Nullable Object held) {
        return (LuaValue) (held instanceof WeakReference<?> reference ? reference.get() : held);
    }

    @Nullable
    LuaValue get(LuaValue key) {
        Entry entry = byKey.get(new Key(key, false));
        return entry == null ? null : get(entry.value);
    }

    void put(LuaValue key, @Nullable LuaValue value) {
        Entry entry = byKey.get(new Key(key, false));
        if (entry == null && value == null) {
            return;
        }
        if (entry == null) {
            entry = add(key);
        }
        boolean anchored = false;
        if (weakKeys && !weakValues && key instanceof EphemeronKey anchor) {
            anchored = value != null && isCollectable(value);
            if (anchored) {
                anchor.anchored().put(this, value);
            } else if (entry.value instanceof WeakReference) {
                anchor.anchored().remove(this);
            }
        }
        entry.value = value == null ? null : hold(value, weakValues || anchored);
    }

    private Entry add(LuaValue key) {
        if (inOrder.size() >= sweepAt) {
            sweep();
        }
        Entry entry = new Entry(new Key(key, weakKeys));
        entry.position = inOrder.size();
        inOrder.add(entry);
        byKey.put(entry.key, entry);
        return entry;
    }

    private void sweep() {
        inOrder.removeIf(entry -> get(entry.key.held) == null || get(entry.value) == null);
        byKey.clear();
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).position = i;
            byKey.put(inOrder.get(i).key, inOrder.get(i));
        }
        sweepAt = Math.max(MIN_SWEEP_SIZE, inOrder.size() * 2);
    }

    /** Returns the pair after a key, nil at the end, or null if the key was never here. */
    @Nullable
    Varargs after(LuaValue key) {
        Entry previous = key.isnil() ? null : byKey.get(new Key(key, false));
        if (previous == null && !key.isnil()) {
            return null;
        }
        for (int i = previous == null ? 0 : previous.position + 1; i < inOrder.size(); i++) {
            LuaValue nextKey = get(inOrder.get(i).key.held);
            LuaValue value = get(inOrder.get(i).value);
            if (nextKey != null && value != null) {
                return LuaValue.varargsOf(nextKey, Values.settle(value));
            }
        }
        return LuaValue.NIL;
    }
}
