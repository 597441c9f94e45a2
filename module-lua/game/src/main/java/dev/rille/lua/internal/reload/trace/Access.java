package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/** What a run did with one table or box that it did not make. */
public final class Access {
    /** The values that it found, where it had not written first. */
    public final Map<LuaValue, LuaValue> reads = new LinkedHashMap<>();

    public final Map<LuaValue, Write> writes = new LinkedHashMap<>();
    /** All that it found, if it went through the whole. */
    public @Nullable LuaValue image;

    /** The length that it found, if it asked for that or wrote an index, or else -1. */
    public int length = -1;

    /** The items that it added at the list's end. They are not among the writes. */
    public List<LuaValue> appended = List.of();

    /** The list as it left it, if it sorted or shifted that. */
    public @Nullable List<LuaValue> rearranged;

    /** Whether what it did depends on all the contents. */
    public boolean readAll;

    boolean askedLength;
    /** Whether it may have changed in ways that {@link #writes} lacks, which comparing with the image will show. */
    boolean isWatched;

    public boolean changesAnything() {
        return !writes.isEmpty() || !appended.isEmpty() || rearranged != null;
    }

    /** Tells whether it wrote over an item that the list had already. */
    public boolean patchesList() {
        return writes.keySet().stream().anyMatch(key -> Slots.isIndex(key, length));
    }

    /** Tells whether what it did depends on which item is where. */
    public boolean usesPositions() {
        return length >= 0 || image != null || reads.keySet().stream().anyMatch(LuaInteger.class::isInstance);
    }

    void takeImage(LuaValue object) {
        if (image == null) {
            LuaValue found = Slots.copy(object);
            writes.forEach((key, write) -> Slots.set(found, key, write.before));
            image = found;
        }
    }

    /** Notes the values that the run has left. */
    void settle(LuaValue object) {
        if (isWatched) {
            compareWithImage(object, requireNonNull(image));
        }
        writes.forEach((key, write) -> {
            write.after = Slots.get(object, key);
            write.isCount &= Numbers.isNumber(write.before) && Numbers.isNumber(write.after);
        });
        // Appending does not depend on the length, or each new listener would disturb all the later ones.
        readAll |= rearranged != null
                || (askedLength && appended.isEmpty() && !writes.containsKey(LuaValue.valueOf(length + 1)));
        if (readAll) {
            takeImage(object);
        }
    }

    private void compareWithImage(LuaValue object, LuaValue found) {
        List<LuaValue> before = Slots.items(found);
        List<LuaValue> after = Slots.items(object);
        int items = Math.max(before.size(), after.size());
        writes.keySet().removeIf(key -> Slots.isIndex(key, items));
        for (LuaValue key : Slots.differences(found, object)) {
            if (!Slots.isIndex(key, items)) {
                writes.computeIfAbsent(key, first -> new Write(Slots.get(found, key), false));
            }
        }
        if (after.size() >= before.size() && after.subList(0, before.size()).equals(before)) {
            length = before.size();
            appended = after.subList(length, after.size());
        } else {
            rearranged = after;
        }
    }

    /** The values that it wrote at the indexes just past the list's end. */
    List<LuaValue> itemsPastEnd() {
        List<LuaValue> items = new ArrayList<>();
        while (length >= 0) {
            Write next = writes.get(LuaValue.valueOf(length + items.size() + 1));
            if (next == null || next.after.isnil()) {
                break;
            }
            items.add(next.after);
        }
        return items;
    }

    void takeAsAppended(List<LuaValue> items) {
        appended = items;
        for (int i = 1; i <= items.size(); i++) {
            writes.remove(LuaValue.valueOf(length + i));
            reads.remove(LuaValue.valueOf(length + i));
        }
    }

    /** The keys and values that it stored. */
    public Stream<LuaValue> outputs() {
        return Stream.of(
                        writes.keySet().stream(),
                        writes.values().stream().map(write -> write.after),
                        appended.stream(),
                        Stream.ofNullable(rearranged).flatMap(List::stream))
                .flatMap(values -> values);
    }

    public void rewire(UnaryOperator<LuaValue> change) {
        Map<LuaValue, Write> written = new LinkedHashMap<>(writes);
        writes.clear();
        written.forEach((key, write) -> {
            write.after = change.apply(write.after);
            writes.put(change.apply(key), write);
        });
        for (LuaValue key : List.copyOf(reads.keySet())) {
            if (change.apply(key) != key) {
                reads.put(change.apply(key), reads.remove(key));
            }
        }
        appended = appended.stream().map(change).toList();
        rearranged = rearranged == null ? null : rearranged.stream().map(change).toList();
    }
}
