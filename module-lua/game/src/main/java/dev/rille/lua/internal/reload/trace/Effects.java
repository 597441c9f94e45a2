package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** All that one run of a statement or a hook depended on and did. */
public final class Effects {
    public final Map<LuaValue, Access> accesses = new LinkedHashMap<>();

    /**
     * The objects that it made and left reachable. A table or a box has a copy of its first contents, a coroutine has its
     * body, and a closure has itself.
     */
    public final Map<LuaValue, LuaValue> made = new LinkedHashMap<>();

    /** The functions that it ran, as {@link FunctionId#of} gives them. */
    public final Set<Object> called = new HashSet<>();

    public final List<HostCall> hostCalls = new ArrayList<>();
    /** The names that it required. */
    public final Set<LuaValue> required = new LinkedHashSet<>();
    /** The paths that it read, or looked for in vain. */
    public final Set<String> files = new HashSet<>();
    /** The coroutines from before that it resumed, which cannot be made to go back. */
    public final Set<LuaValue> resumed = new HashSet<>();

    /** Has what it made outside the host calls that were recorded. */
    public final Ownership.Owner owner = new Ownership.Owner();

    /** How many more canvases and files it opened than it closed. */
    public int leftOpen;

    /** Whether it returned from its file. */
    public boolean returned;

    /** Whether it drew numbers from a counter and kept them as ids, so that no other entry may take their places. */
    public boolean tookIds;

    public @Nullable Write writeOf(LuaValue object, LuaValue key) {
        Access access = accesses.get(object);
        return access == null ? null : access.writes.get(key);
    }

    /** Tells whether it has put anything into a list, taken an id, or created anything outside Lua. */
    public boolean hasRegistered() {
        return tookIds
                || !owner.isEmpty()
                || hostCalls.stream().anyMatch(call -> !call.owner.isEmpty())
                || accesses.values().stream()
                        .anyMatch(access -> !access.appended.isEmpty() || access.rearranged != null);
    }

    /** Replaces values in all that it stored and made. */
    public void rewire(UnaryOperator<LuaValue> change) {
        accesses.values().forEach(access -> access.rewire(change));
        made.forEach((object, image) -> {
            Heap.rewire(object, change);
            Heap.rewire(image, change);
        });
    }

    public Stream<Write> writes() {
        return accesses.values().stream().flatMap(access -> access.writes.values().stream());
    }

    /** Tells whether this sets anything that another run reads or sets too. Counting and appending go in any order. */
    public boolean changesInputOf(Effects other) {
        return accesses.entrySet().stream().anyMatch(each -> {
            Access theirs = other.accesses.get(each.getKey());
            return theirs != null
                    && ((theirs.readAll && each.getValue().changesAnything())
                            || each.getValue().writes.entrySet().stream()
                                    .anyMatch(write -> !write.getValue().isCount
                                            && !write.getValue().isSharedContainer
                                            && (theirs.reads.containsKey(write.getKey())
                                                    || theirs.writes.containsKey(write.getKey()))));
        });
    }

    void settle() {
        accesses.forEach((object, access) -> access.settle(object));
        Map<Access, List<LuaValue>> extended = new LinkedHashMap<>();
        accesses.values().forEach(access -> extended.put(access, access.itemsPastEnd()));
        extended.values().removeIf(List::isEmpty);
        boolean counts = writes().anyMatch(write -> write.isCount);
        tookIds = counts && keepsCount(extended);
        extended.forEach((access, items) -> {
            if (access.askedLength || (!tookIds && (counts || items.size() > 1))) {
                access.takeAsAppended(items);
            }
        });
        accesses.values()
                .removeIf(access -> access.reads.isEmpty() && access.image == null && !access.changesAnything());
    }

    /** A list with a count uses the number only as the index of its new item. An id is stored elsewhere too. */
    private boolean keepsCount(Map<Access, List<LuaValue>> extended) {
        Set<LuaValue> numbers = writes().filter(write -> write.isCount)
                .flatMap(write -> Stream.of(write.before, write.after))
                .collect(Collectors.toSet());
        List<Access> indexedByCount =
                extended.keySet().stream().filter(access -> !access.askedLength).toList();
        if (indexedByCount.size() != 1) {
            return indexedByCount.size() > 1
                    || accesses.values().stream()
                            .flatMap(access -> access.writes.keySet().stream())
                            .anyMatch(numbers::contains);
        }
        LuaValue item = requireNonNull(extended.get(indexedByCount.get(0))).get(0);
        LuaValue index = LuaValue.valueOf(indexedByCount.get(0).length + 1);
        return (item instanceof Table table && table.entries().stream().anyMatch(entry -> index.equals(entry.arg(2))))
                || accesses.values().stream()
                        .flatMap(access -> access.writes.entrySet().stream())
                        .anyMatch(write -> !write.getValue().isCount
                                && write.getKey() != item
                                && index.equals(write.getValue().after));
    }

    /** Keeps those of the new objects that can be reached from what the run stored or gave the host. */
    void keepMade(MadeObjects all) {
        Deque<LuaValue> waiting = new ArrayDeque<>();
        Consumer<@Nullable LuaValue> note = value -> {
            LuaValue body = value == null ? null : all.bodyOf(value);
            if (value != null && body != null && !made.containsKey(value)) {
                made.put(value, value instanceof Table || value instanceof Upvalue ? Slots.copy(value) : body);
                waiting.add(value);
            }
        };
        accesses.values().stream().flatMap(Access::outputs).forEach(note);
        hostCalls.forEach(call -> call.objects.forEach(note));
        while (!waiting.isEmpty()) {
            LuaValue object = waiting.remove();
            note.accept(all.bodyOf(object));
            Heap.visitReferences(object, note, Integer.MAX_VALUE);
        }
    }

    /** For a run that never happens again, and must not keep what it made alive. */
    public Effects inputsOnly() {
        accesses.values().forEach(access -> {
            access.writes.clear();
            access.appended = List.of();
            access.rearranged = null;
        });
        return this;
    }
}
