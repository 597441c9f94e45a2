package dev.rille.lua.internal.engine.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * The raw entries of a {@link Table}: an array for the keys from 1, and values beside a {@link Layout} for the rest.
 *
 * <p>A slot holds null where Lua sees nil, and may hold a {@link NumberCell} or a {@link Rope}. Entries move only when a new
 * key is added, so a traversal may change and remove entries as it goes.
 */
public abstract class TableStorage extends LuaTable {
    /** Cursors from here on count through the hash part. */
    private static final int HASH_CURSOR = 1 << 30;

    private static final int MIN_CAPACITY = 4;

    Layout layout;
    /** The layout's keys, one load nearer. */
    LuaValue[] keys;

    LuaValue[] values;

    TableStorage(int arraySize, Layout layout) {
        if (arraySize > 0) {
            array = new LuaValue[arraySize];
        }
        this.layout = layout;
        keys = layout.keys;
        values = layout.expectedSize() == 0 ? NOVALS : new LuaValue[layout.expectedSize()];
    }

    abstract @Nullable WeakEntries weakEntries();

    final LuaValue[] items() {
        return array;
    }

    public final @Nullable LuaValue slot(double key) {
        int index = (int) key;
        if (index == key && index > 0 && index <= array.length) {
            return array[index - 1];
        }
        int slot = layout.find(key);
        if (slot >= 0) {
            return values[slot];
        }
        WeakEntries weak = weakEntries();
        return weak == null ? null : weak.get(Numbers.box(key));
    }

    public final @Nullable LuaValue slot(LuaValue key) {
        if (Numbers.isNumber(key)) {
            return slot(Numbers.unbox(key));
        }
        LuaValue settled = key instanceof Rope ? key.checkstring() : key;
        int slot = layout.find(settled, Layout.hash(settled));
        if (slot >= 0) {
            return values[slot];
        }
        WeakEntries weak = weakEntries();
        return weak == null ? null : weak.get(settled);
    }

    /** Stores a value under a key that is not NaN. */
    public final void put(double key, LuaValue value) {
        int index = (int) key;
        LuaValue stored = value == NIL ? null : value;
        if (index == key && index > 0 && index <= array.length) {
            array[index - 1] = stored;
            return;
        }
        int slot = layout.find(key);
        if (slot >= 0) {
            values[slot] = stored;
        } else {
            add(LuaValue.valueOf(key), stored);
        }
    }

    /** Stores a value under a key that is neither nil nor NaN. */
    public final void put(LuaValue key, LuaValue value) {
        if (Numbers.isNumber(key)) {
            put(Numbers.unbox(key), value);
            return;
        }
        LuaValue settled = key instanceof Rope ? key.checkstring() : key;
        LuaValue stored = value == NIL ? null : value;
        int slot = layout.find(settled, Layout.hash(settled));
        if (slot < 0) {
            add(settled, stored);
            return;
        }
        // Only a layout of the table's own has keys that are not strings.
        if ((stored == null) != (values[slot] == null) && !(settled instanceof LuaString)) {
            keys[slot] = stored == null ? new RemovedKey(settled) : settled;
        }
        values[slot] = stored;
    }

    /** Sets the field at a position of the constructor's layout, unless a computed key has moved the fields since. */
    public final void initialise(Layout template, int slot, LuaValue value) {
        if (layout == template) {
            values[slot] = value == NIL ? null : value;
        } else {
            put(template.keys[slot], value);
        }
    }

    /** Stores a constructor's last values, and sizes the array for them exactly, as Lua does. */
    public final void putAll(int firstIndex, Varargs items) {
        int end = firstIndex - 1 + items.narg();
        if (end > array.length) {
            resizeArray(end);
        }
        for (int i = firstIndex; i <= end; i++) {
            put(i, items.arg(i - firstIndex + 1));
        }
    }

    final void addField(LuaString name, LuaValue value) {
        Layout grown = layout.shared ? layout.withField(name) : null;
        if (grown == null) {
            add(name, value);
            return;
        }
        if (values.length < grown.count) {
            values = Arrays.copyOf(values, grown.count + grown.count / 2 + 1);
        }
        values[layout.count] = value;
        layout = grown;
        keys = grown.keys;
    }

    private void add(LuaValue key, @Nullable LuaValue value) {
        WeakEntries weak = weakEntries();
        if (weak != null) {
            weak.put(key, value);
            return;
        }
        if (value == null) {
            return;
        }
        int index = key instanceof LuaInteger integer ? integer.v : 0;
        if (index == array.length + 1 && ArraySizing.isDense(array)) {
            resizeArray(Math.max(MIN_CAPACITY, Integer.highestOneBit(array.length) * 2));
        } else if (!layout.hasRoom()) {
            rebuild(index);
        }
        if (index > 0 && index <= array.length) {
            array[index - 1] = value;
        } else {
            values[layout.add(key, Layout.hash(key))] = value;
        }
    }

    /** Grows the array, and moves in the keys that it now covers. */
    private void resizeArray(int size) {
        if (size >= HASH_CURSOR) {
            throw new OutOfMemoryError("a table of " + size + " items");
        }
        int oldSize = array.length;
        array = Arrays.copyOf(array, size);
        for (int index = oldSize + 1; layout.hasNumbers && index <= size; index++) {
            int slot = layout.find(index);
            if (slot >= 0) {
                array[index - 1] = values[slot];
                values[slot] = null;
            }
        }
    }

    /** Makes room for one more key: drops removed ones, and divides the whole-number keys between the parts anew. */
    private void rebuild(int newIndex) {
        int arraySize = newIndex > 0 ? ArraySizing.best(array, layout, values, newIndex) : array.length;
        if (arraySize > array.length) {
            resizeArray(arraySize);
            if (newIndex <= arraySize) {
                return;
            }
        }
        int live = ArraySizing.count(values, 0) + ArraySizing.count(array, arraySize);
        Layout old = layout;
        LuaValue[] oldValues = values;
        Layout grown = new Layout(Math.max(MIN_CAPACITY, 2 * live), false, null);
        LuaValue[] moved = new LuaValue[grown.keys.length];
        for (int i = arraySize; i < array.length; i++) {
            if (array[i] != null) {
                moved[grown.add(valueOf(i + 1), Layout.hash(i + 1))] = array[i];
            }
        }
        for (int i = 0; i < old.count; i++) {
            if (oldValues[i] != null) {
                moved[grown.add(old.keys[i], Layout.hash(old.keys[i]))] = oldValues[i];
            }
        }
        array = arraySize == array.length ? array : Arrays.copyOf(array, arraySize);
        layout = grown;
        keys = grown.keys;
        values = moved;
    }

    final void copyStorage(TableStorage source) {
        array = copyOfSlots(source.array);
        values = copyOfSlots(source.values);
        layout = source.layout.forCopy();
        keys = layout.keys;
        hashEntries = source.hashEntries;
    }

    /** A cell belongs to one slot. */
    private static LuaValue[] copyOfSlots(LuaValue[] slots) {
        LuaValue[] copy = slots.length == 0 ? slots : slots.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] instanceof NumberCell) {
                copy[i] = Values.read(copy[i]);
            }
        }
        return copy;
    }

    final void takeStorage(TableStorage source) {
        array = source.array;
        values = source.values;
        layout = source.layout;
        keys = source.keys;
        hashEntries = source.hashEntries;
    }

    final void clearStorage() {
        array = NOVALS;
        layout = Layout.NO_KEYS;
        keys = layout.keys;
        values = NOVALS;
    }

    /** Finds a border. The last one found is kept in LuaJ's otherwise unused {@code hashEntries}, and tried first. */
    @Override
    public final int rawlen() {
        LuaValue[] items = array;
        int last = hashEntries;
        return last > 0
                        && last < items.length
                        && items[last - 1] != null
                        && items[last] == null
                        && items[items.length - 1] == null
                ? last
                : findBorderSlowly();
    }

    private int findBorderSlowly() {
        LuaValue[] items = array;
        if (items.length == 0 || items[items.length - 1] != null) {
            return layout.hasNumbers || weakEntries() != null ? borderBeyond(items.length) : items.length;
        }
        int last = hashEntries;
        if (last > 0 && last < items.length) {
            int neighbour = items[last] != null ? last + 1 : last - 1;
            if (neighbour > 0 && items[neighbour - 1] != null && items[neighbour] == null) {
                hashEntries = neighbour;
                return neighbour;
            }
        }
        hashEntries = borderBetween(0, items.length);
        return hashEntries;
    }

    private int borderBeyond(int present) {
        int low = present;
        long high = present + 1L;
        while (high < HASH_CURSOR && slot((double) high) != null) {
            low = (int) high;
            high *= 2;
        }
        if (high < HASH_CURSOR) {
            return borderBetween(low, (int) high);
        }
        // The keys are powers of two on purpose.
        int border = 0;
        while (slot(border + 1) != null) {
            border++;
        }
        return border;
    }

    private int borderBetween(int present, int absent) {
        int low = present;
        int high = absent;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (slot(middle) == null) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** Returns the cursor of the entry after {@code cursor}, or -1 at the end. A traversal starts from 0. */
    public final int advance(int cursor) {
        for (int i = cursor; i < array.length; i++) {
            if (array[i] != null) {
                return i + 1;
            }
        }
        for (int i = Math.max(0, cursor - HASH_CURSOR); i < layout.count; i++) {
            if (values[i] != null) {
                return HASH_CURSOR + i + 1;
            }
        }
        return -1;
    }

    public final LuaValue keyAt(int cursor) {
        return cursor < HASH_CURSOR ? valueOf(cursor) : keys[cursor - HASH_CURSOR - 1];
    }

    /** The key as a number, or NaN if it is none. */
    public final double numberKeyAt(int cursor) {
        if (cursor < HASH_CURSOR) {
            return cursor;
        }
        return Numbers.isNumber(keyAt(cursor)) ? Numbers.unbox(keyAt(cursor)) : Double.NaN;
    }

    public final LuaValue slotAt(int cursor) {
        return cursor < HASH_CURSOR ? array[cursor - 1] : values[cursor - HASH_CURSOR - 1];
    }

    /** Returns the pair after a key, nil at the end, or null if the key was never here. */
    public final @Nullable Varargs after(LuaValue key) {
        WeakEntries weak = weakEntries();
        if (weak != null) {
            return weak.after(key);
        }
        int cursor = 0;
        if (key instanceof LuaInteger integer && integer.v > 0 && integer.v <= array.length) {
            cursor = integer.v;
        } else if (key != NIL) {
            int slot = Numbers.isNumber(key) ? layout.find(Numbers.unbox(key)) : layout.find(key, Layout.hash(key));
            if (slot < 0) {
                return null;
            }
            cursor = HASH_CURSOR + slot + 1;
        }
        cursor = advance(cursor);
        return cursor < 0 ? NIL : varargsOf(keyAt(cursor), Values.settle(slotAt(cursor)));
    }
}
