package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.Alignment;
import dev.rille.lua.internal.reload.source.Bag;
import dev.rille.lua.internal.reload.source.FunctionId;
import dev.rille.lua.internal.reload.trace.Fingerprints;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Finds, for each object that a statement has just made, the one from its last run that it stands for. */
final class Pairing {
    private static final double ALIKE = 0.4;
    private static final int WEIGHT_OF_A_NAME = 4;

    /** The old object for each new one. */
    final Map<LuaValue, LuaValue> olds = new LinkedHashMap<>();

    private final Map<LuaValue, LuaValue> fresh;
    private final Map<LuaValue, LuaValue> oldImages;
    private final RemovedParts removedParts;
    private final Set<LuaValue> taken = new HashSet<>();
    private final Deque<Runnable> byName = new ArrayDeque<>();
    /** These wait for the others, as a name says more about an object than its row does. */
    private final Deque<Runnable> byLikeness = new ArrayDeque<>();

    private final Fingerprints fingerprints = new Fingerprints(this::imageOf);
    private final Map<LuaValue, Bag> features = new HashMap<>();

    /** Both give the first contents of an object, as {@link Effects#made} does. */
    Pairing(Map<LuaValue, LuaValue> fresh, Map<LuaValue, LuaValue> oldImages, RemovedParts removedParts) {
        this.removedParts = removedParts;
        this.fresh = fresh;
        this.oldImages = oldImages;
    }

    LuaValue survivor(LuaValue value) {
        return olds.getOrDefault(value, value);
    }

    private @Nullable LuaValue imageOf(LuaValue object) {
        LuaValue image = fresh.get(object);
        return image == null ? oldImages.get(object) : image;
    }

    private boolean isFreeOld(LuaValue value) {
        return !taken.contains(value) && oldImages.get(value) != null;
    }

    private boolean isFreeNew(LuaValue value) {
        return fresh.containsKey(value) && !olds.containsKey(value);
    }

    private boolean canPair(LuaValue old, LuaValue made) {
        if (!isFreeOld(old) || !isFreeNew(made) || old.getClass() != made.getClass()) {
            return false;
        }
        // A closure's image is itself, and a coroutine's is its body.
        return !(oldImages.get(old) instanceof Closure before)
                || (fresh.get(made) instanceof Closure now
                        && FunctionId.of(before.proto()) == FunctionId.of(now.proto()));
    }

    void pair(LuaValue old, LuaValue made) {
        if (canPair(old, made)) {
            olds.put(made, old);
            taken.add(old);
            byName.add(() -> pairContents(old, made));
        }
    }

    /** Pairs all that the pairs so far lead to. */
    void follow() {
        while (!byName.isEmpty() || !byLikeness.isEmpty()) {
            (byName.isEmpty() ? byLikeness : byName).remove().run();
        }
    }

    private void pairContents(LuaValue old, LuaValue made) {
        LuaValue before = requireNonNull(oldImages.get(old));
        LuaValue now = requireNonNull(fresh.get(made));
        if (old instanceof Closure function) {
            pairUpvalues(function, (Closure) made);
        } else if (before instanceof Table || before instanceof Upvalue) {
            List<LuaValue> oldItems = Slots.items(before);
            List<LuaValue> items = Slots.items(now);
            List<LuaValue> oldKeys = keysBeyond(before, oldItems.size());
            List<LuaValue> keys = keysBeyond(now, items.size());
            keys.forEach(key -> pair(Slots.get(before, key), Slots.get(now, key)));
            pairRemovedParts(old, now, oldItems);
            pairRows(oldItems, items);
            byLikeness.add(() -> pairLoose(withValues(oldKeys, before), withValues(keys, now)));
            byLikeness.add(() -> keys.forEach(key -> pair(Slots.get(before, survivor(key)), Slots.get(now, key))));
        } else {
            pair(before, now);
        }
    }

    /** Only what has come back exactly as it was counts, and only if the table has no such row left. */
    private void pairRemovedParts(LuaValue old, LuaValue now, List<LuaValue> oldRows) {
        for (RemovedParts.Part part : removedParts.of(old)) {
            LuaValue key = part.key();
            Map<LuaValue, LuaValue> images = part.images();
            long print = new Fingerprints(table -> images.get(table)).of(part.defined());
            boolean hasTwin = key == null && oldRows.stream().anyMatch(row -> fingerprints.of(row) == print);
            (key == null ? Slots.items(now) : List.of(Slots.get(now, key)))
                    .stream()
                            .filter(made -> !hasTwin && isFreeNew(made) && fingerprints.of(made) == print)
                            .findFirst()
                            .ifPresent(made -> {
                                images.forEach(oldImages::putIfAbsent);
                                pair(part.defined(), made);
                            });
        }
    }

    private static List<LuaValue> keysBeyond(LuaValue object, int items) {
        return Slots.keys(object).stream()
                .filter(key -> !Slots.isIndex(key, items))
                .toList();
    }

    private static Stream<LuaValue> withValues(List<LuaValue> keys, LuaValue object) {
        return keys.stream().flatMap(key -> Stream.of(key, Slots.get(object, key)));
    }

    private void pairUpvalues(Closure old, Closure made) {
        FunctionId.Version before = FunctionId.versionOf(old.proto());
        FunctionId.Version now = FunctionId.versionOf(made.proto());
        for (int i = 0; i < made.proto().code.upvalues.size(); i++) {
            int oldIndex = before == null || now == null
                    ? i
                    : before.upvalues().indexOf(now.upvalues().get(i));
            if (oldIndex >= 0) {
                pair(old.upvalues()[oldIndex], made.upvalues()[i]);
            }
        }
    }

    void pairRows(List<LuaValue> oldRows, List<LuaValue> rows) {
        if (rows.stream().anyMatch(fresh::containsKey)) {
            byLikeness.add(() -> align(
                            oldRows.stream().filter(this::isFreeOld).toList(),
                            rows.stream().filter(this::isFreeNew).toList())
                    .byPosition(this::canPair)
                    .forEachPair(this::pair));
        }
    }

    /** Pairs objects that are in different places, if they are alike. */
    void pairLoose(Stream<LuaValue> oldValues, Stream<LuaValue> values) {
        List<LuaValue> free = values.filter(this::isFreeNew).distinct().toList();
        if (!free.isEmpty()) {
            align(oldValues.filter(this::isFreeOld).distinct().toList(), free).forEachPair(this::pair);
        }
    }

    private Alignment<LuaValue> align(List<LuaValue> oldValues, List<LuaValue> values) {
        return new Alignment<>(oldValues, values)
                .byEqual(fingerprints::of)
                .byLikeness((old, made) -> canPair(old, made) ? featuresOf(old).likeness(featuresOf(made)) : 0, ALIKE);
    }

    /** Strings and functions tell which row it is. Numbers are what gets tuned. */
    private Bag featuresOf(LuaValue object) {
        return features.computeIfAbsent(object, first -> {
            Bag bag = new Bag();
            if (imageOf(object) instanceof Table table) {
                for (LuaValue key : Slots.keys(table)) {
                    LuaValue value = Slots.get(table, key);
                    bag.add(
                            List.of(fingerprints.of(key), fingerprints.of(value)),
                            value instanceof LuaString || value instanceof Closure ? WEIGHT_OF_A_NAME : 2);
                    bag.add(fingerprints.of(key), 1);
                }
            }
            return bag;
        });
    }
}
