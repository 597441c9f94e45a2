package dev.rille.lua.internal.engine.value;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * The keys of a table's hash part, in the order in which they were added. The values are in the table.
 *
 * <p>Tables from one constructor share a layout, and go on sharing while they gain the same fields. A shared layout
 * never gains keys itself. Any other insertion gives the table a layout of its own.
 */
public final class Layout {
    private static final int MAX_SHARED_KEYS = 40;
    private static final int MAX_DESCENDANTS = 512;

    static final Layout NO_KEYS = new Layout(0, true, null);

    final LuaValue[] keys;
    final boolean shared;
    /** Open addressing: a key's position plus one, or 0. */
    private final int[] index;
    /** The constructor's layout that this one grew from. */
    private final @Nullable Layout origin;

    int count;
    /** A bit for each key's hash, so that most absent keys need no probe. */
    long hashBits;

    int indexSlot = -1;
    /** For each metamethod its slot plus one, or null if the keys have none. */
    private int @Nullable [] metamethodSlots;

    boolean hasNumbers;
    private boolean template;
    private int descendants;
    private int largestDescendant;
    private @Nullable Layout lastChild;
    private @Nullable Map<LuaString, Layout> children;

    Layout(int capacity, boolean shared, @Nullable Layout origin) {
        this.keys = new LuaValue[capacity];
        this.shared = shared;
        this.index = new int[Integer.highestOneBit(Math.max(1, capacity * 4 - 1))];
        this.origin = origin;
    }

    /** The layout of a constructor with these distinct field names. */
    public static Layout template(Collection<LuaString> names) {
        Layout layout = new Layout(names.size(), true, null);
        names.forEach(name -> layout.add(name, hash(name)));
        layout.template = true;
        layout.largestDescendant = names.size();
        return layout;
    }

    /** How many fields the tables of this constructor have come to have. */
    int expectedSize() {
        return largestDescendant;
    }

    static int hash(LuaValue key) {
        if (key instanceof LuaString text) {
            return spread(text.hashCode());
        }
        return Numbers.isNumber(key) ? hash(Numbers.unbox(key)) : spread(System.identityHashCode(key));
    }

    static int hash(double key) {
        long bits = Double.doubleToRawLongBits(key + 0.0);
        return (int) (((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    private static int spread(int hash) {
        int mixed = hash * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    static long bit(int hash) {
        return 1L << (hash >>> 20);
    }

    /** Finds a key that is not a number. */
    int find(LuaValue key, int hash) {
        if ((hashBits & bit(hash)) == 0) {
            return -1;
        }
        for (int at = hash; ; at++) {
            int slot = index[at & (index.length - 1)] - 1;
            if (slot < 0 || keys[slot] == key || isSameKey(key, keys[slot])) {
                return slot;
            }
        }
    }

    private static boolean isSameKey(LuaValue key, LuaValue stored) {
        if (stored instanceof LuaString text) {
            return key instanceof LuaString wanted && text.hashCode() == wanted.hashCode() && text.raweq(wanted);
        }
        return stored instanceof RemovedKey removed && removed.was(key);
    }

    /** The slot of a metamethod, or -1. */
    int find(Metamethod event) {
        return metamethodSlots == null ? -1 : metamethodSlots[event.index()] - 1;
    }

    int find(double key) {
        if (!hasNumbers) {
            return -1;
        }
        for (int at = hash(key); ; at++) {
            int slot = index[at & (index.length - 1)] - 1;
            if (slot < 0 || (Numbers.isNumber(keys[slot]) && Numbers.unbox(keys[slot]) == key)) {
                return slot;
            }
        }
    }

    boolean hasRoom() {
        return !shared && count < keys.length;
    }

    int add(LuaValue key, int hash) {
        int at = hash;
        while (index[at & (index.length - 1)] != 0) {
            at++;
        }
        index[at & (index.length - 1)] = count + 1;
        keys[count] = key;
        hashBits |= bit(hash);
        if (key instanceof LuaString text) {
            Metamethod event = Metamethod.named(text);
            if (event != null) {
                noteMetamethod(event);
            }
        } else {
            hasNumbers |= Numbers.isNumber(key);
        }
        return count++;
    }

    private void noteMetamethod(Metamethod event) {
        if (metamethodSlots == null) {
            metamethodSlots = new int[Metamethod.COUNT];
        }
        metamethodSlots[event.index()] = count + 1;
        indexSlot = event == Metamethod.INDEX ? count : indexSlot;
    }

    /** The shared layout with one more field, or null where sharing ends. */
    @Nullable
    Layout withField(LuaString name) {
        Layout child = lastChild;
        return child != null && child.keys[count] == name ? child : findOrMakeChild(name);
    }

    private @Nullable Layout findOrMakeChild(LuaString name) {
        Layout root = template ? this : origin;
        if (root == null || count >= MAX_SHARED_KEYS) {
            return null;
        }
        if (children == null) {
            children = new HashMap<>();
        }
        Layout child = children.get(name);
        if (child == null && root.descendants < MAX_DESCENDANTS) {
            child = new Layout(count + 1, true, root);
            for (LuaValue key : keys) {
                child.add(key, hash(key));
            }
            child.add(name, hash(name));
            children.put(name, child);
            root.descendants++;
            root.largestDescendant = Math.max(root.largestDescendant, child.count);
        }
        lastChild = child;
        return child;
    }

    /** This layout for a second table. */
    Layout forCopy() {
        if (shared) {
            return this;
        }
        Layout copy = new Layout(keys.length, false, null);
        System.arraycopy(keys, 0, copy.keys, 0, count);
        System.arraycopy(index, 0, copy.index, 0, index.length);
        copy.count = count;
        copy.hashBits = hashBits;
        copy.indexSlot = indexSlot;
        copy.metamethodSlots = metamethodSlots == null ? null : metamethodSlots.clone();
        copy.hasNumbers = hasNumbers;
        return copy;
    }
}
