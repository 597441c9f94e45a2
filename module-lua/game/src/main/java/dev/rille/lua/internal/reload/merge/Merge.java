package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.Alignment;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.HostCalls;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.Stage;
import dev.rille.lua.internal.reload.trace.UndoLog;
import dev.rille.lua.internal.reload.trace.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Runs statements again, and applies to the live game only what they do differently from last time. */
public final class Merge {
    public final Changes changes;

    private final UndoLog undo;
    private final Statements statements;
    private final Consumer<UnaryOperator<LuaValue>> rewireHost;
    /** The objects that no statement makes any more, with their first contents. Another statement may take them over. */
    private final Map<LuaValue, LuaValue> orphans = new HashMap<>();

    private final Withdrawals withdrawals;
    private final SharedLists sharedLists;
    private final RemovedParts removedParts;
    /** Both runs of each statement that has been merged. */
    private final List<Effects> merged = new ArrayList<>();

    private final Map<LuaValue, LuaValue> renamedFields = new LinkedHashMap<>();
    private boolean reusedIds;

    private record Slot(LuaValue object, LuaValue key, LuaValue value) {}

    /** {@code rewireHost} replaces objects in what Java holds. */
    public Merge(
            UndoLog undo,
            Statements statements,
            RemovedParts removedParts,
            Consumer<UnaryOperator<LuaValue>> rewireHost) {
        this.removedParts = removedParts;
        removedParts.beginReload();
        this.undo = undo;
        this.statements = statements;
        this.rewireHost = rewireHost;
        changes = new Changes(undo, statements);
        withdrawals = new Withdrawals(undo, statements);
        sharedLists = new SharedLists(undo, statements, changes, withdrawals);
    }

    /** Says beforehand that a statement will be removed, so that one that comes before it can take over its objects. */
    public void offer(Effects removed) {
        orphans.putAll(removed.made);
    }

    /** Runs a statement on drafts, through {@code run}, and merges what it did. */
    public Effects rerun(
            @Nullable Effects last, @Nullable Comeback comeback, HostCalls.Run host, Function<Stage, Effects> run) {
        Effects now;
        try (Drafts drafts = new Drafts(undo, changes, statements, last)) {
            now = run.apply(drafts);
        }
        if (!host.stillDestroyed.isEmpty()) {
            now.rewire(HostCalls.replacing(host.stillDestroyed));
        }
        Effects before = last == null ? new Effects() : last;
        offer(before);
        Effects then = comeback == null ? before : comeback.asLastRunOf(now);
        orphans.putAll(comeback == null ? Map.of() : comeback.made());
        adoptOldIdentities(now, pair(then, now, host.sameObjects));
        mergeEffects(before, now);
        if (comeback != null) {
            comeback.putBackLiveValues(now, undo);
        }
        return now;
    }

    /** Takes back what a statement did. */
    public void remove(Effects last) {
        mergeEffects(last, new Effects());
    }

    private Pairing pair(Effects before, Effects now, List<LuaValue> sameObjects) {
        Pairing pairing = new Pairing(now.made, orphans, removedParts);
        for (int i = 0; i < sameObjects.size(); i += 2) {
            pairing.pair(sameObjects.get(i), sameObjects.get(i + 1));
        }
        pairing.follow();
        Runnable bySlot = () -> now.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            if (now.made.containsKey(write.after)) {
                pairing.pair(formerValue(before, object, pairing.survivor(key)), write.after);
            }
        }));
        bySlot.run();
        now.accesses.forEach((object, access) -> {
            Access last = before.accesses.get(object);
            if (last != null) {
                pairing.pairRows(last.appended, access.appended);
                pairing.pairRows(
                        requireNonNullElse(last.rearranged, List.of()),
                        requireNonNullElse(access.rearranged, List.of()));
            }
        });
        pairing.follow();
        pairing.pairLoose(
                before.accesses.isEmpty() ? before.made.keySet().stream() : outputsOf(before), outputsOf(now));
        pairing.follow();
        bySlot.run();
        pairing.follow();
        return pairing;
    }

    private LuaValue formerValue(Effects before, LuaValue object, LuaValue key) {
        Write own = before.writeOf(object, key);
        Changes.Definition earlier = changes.find(object, key);
        if (own != null || earlier != null) {
            return own != null ? own.after : requireNonNull(earlier).former();
        }
        return statements.laterWritersOf(object).stream()
                .flatMap(later -> Stream.ofNullable(later.writeOf(object, key)))
                .map(write -> write.after)
                .findFirst()
                .orElse(LuaValue.NIL);
    }

    /** A shared container belongs to its slot, so it stands here for what the statement put into it. */
    private static Stream<LuaValue> outputsOf(Effects run) {
        Set<LuaValue> containers = run.writes()
                .filter(write -> write.isSharedContainer && run.made.containsKey(write.after))
                .map(write -> write.after)
                .collect(Collectors.toSet());
        return run.accesses.values().stream().flatMap(Access::outputs).flatMap(value -> {
            if (!containers.contains(value)) {
                return Stream.of(value);
            }
            LuaValue image = requireNonNull(run.made.get(value));
            return Slots.keys(image).stream().flatMap(key -> Stream.of(key, Slots.get(image, key)));
        });
    }

    /** Puts the old object in the place of each new one that has a pair, and merges the new one's contents into it. */
    private void adoptOldIdentities(Effects now, Pairing pairing) {
        if (pairing.olds.isEmpty()) {
            return;
        }
        UnaryOperator<LuaValue> survivor = pairing::survivor;
        now.accesses.values().forEach(access -> access.rewire(survivor));
        now.hostCalls.forEach(call -> call.objects.replaceAll(survivor));
        if (now.hostCalls.stream().anyMatch(call -> !call.objects.isEmpty())) {
            rewireHost.accept(survivor);
        }
        Map<LuaValue, LuaValue> made = new LinkedHashMap<>(now.made);
        now.made.clear();
        made.forEach((object, image) -> {
            LuaValue old = pairing.olds.get(object);
            boolean hasSlots = image instanceof Table || image instanceof Upvalue;
            Heap.rewire(old == null || !hasSlots ? object : image, survivor);
            if (old == null && hasSlots) {
                Heap.rewire(image, survivor);
            }
            LuaValue oldImage = old == null ? null : orphans.remove(old);
            if (old instanceof Closure function && object instanceof Closure twin) {
                undo.recode(function, twin.proto(), twin.upvalues());
            } else if (old != null && hasSlots) {
                mergeContents(old, requireNonNull(oldImage), image);
            }
            now.made.put(survivor.apply(object), survivor.apply(image));
        });
    }

    private void mergeContents(LuaValue object, LuaValue before, LuaValue now) {
        List<LuaValue> differences = Slots.differences(before, now);
        if (differences.isEmpty()) {
            return;
        }
        List<LuaValue> oldItems = Slots.items(before);
        List<LuaValue> items = Slots.items(now);
        if (object instanceof Table table) {
            noteRemovedParts(table, before, now, differences);
            changes.editList(table, new ListMerge(oldItems, items, true), 0);
        }
        differences.removeIf(key -> Slots.isIndex(key, Math.max(oldItems.size(), items.size())));
        Runnable carryOver = followRenames(
                differences.stream()
                        .filter(key -> Slots.get(now, key).isnil())
                        .map(key -> new Slot(object, key, Slots.get(before, key)))
                        .toList(),
                differences.stream()
                        .filter(key -> Slots.get(before, key).isnil())
                        .map(key -> new Slot(object, key, Slots.get(now, key)))
                        .toList());
        differences.forEach(key -> changes.define(object, key, Slots.get(before, key), Slots.get(now, key)));
        carryOver.run();
        removedParts.putBack(object, now);
    }

    private void noteRemovedParts(Table table, LuaValue before, LuaValue now, List<LuaValue> differences) {
        Set<LuaValue> rows = new HashSet<>(Slots.items(now));
        for (LuaValue key : differences) {
            LuaValue defined = Slots.get(before, key);
            if (key instanceof LuaString && Slots.get(now, key).isnil()) {
                removedParts.add(table, key, defined, table.rawget(key), orphans);
            } else if (key instanceof LuaInteger && defined instanceof Table && !rows.contains(defined)) {
                removedParts.add(table, null, defined, defined, orphans);
            }
        }
    }

    /** A slot whose name is gone, and a new one with the same first value, are one. Returns what moves the live value over. */
    private Runnable followRenames(List<Slot> dropped, List<Slot> added) {
        List<Slot> renamed = dropped.stream()
                .filter(slot -> statements.isGone(slot.object() instanceof Upvalue ? slot.object() : slot.key()))
                .toList();
        List<Runnable> moves = new ArrayList<>();
        new Alignment<>(renamed, added).byEqual(Slot::value).forEachPair((from, to) -> {
            LuaValue live = Slots.get(from.object(), from.key());
            // A renamed local keeps its box, so two boxes are two variables.
            boolean bothFields = from.key() instanceof LuaString && to.key() instanceof LuaString;
            if (bothFields
                    ? !statements.areUnrelated(from.key(), to.key())
                    : from.object() instanceof Table || to.object() instanceof Table) {
                moves.add(() -> undo.set(to.object(), to.key(), live));
                if (bothFields && !Slots.isSame(live, from.value())) {
                    renamedFields.put(from.key(), to.key());
                }
            }
        });
        return () -> moves.forEach(Runnable::run);
    }

    private void mergeEffects(Effects before, Effects now) {
        merged.addAll(List.of(before, now));
        List<Slot> dropped = onlyIn(before, now);
        Runnable carryOver = followRenames(dropped, onlyIn(now, before));
        now.accesses.forEach(
                (object, access) -> access.writes.forEach((key, write) -> mergeWrite(object, key, before, now)));
        dropped.forEach(slot -> takeBack(slot.object(), slot.key(), before));
        carryOver.run();
        Stream.concat(before.accesses.keySet().stream(), now.accesses.keySet().stream())
                .distinct()
                .forEach(object -> {
                    if (object instanceof Table table) {
                        sharedLists.merge(table, before, now.accesses.getOrDefault(table, new Access()));
                    }
                });
    }

    private static List<Slot> onlyIn(Effects run, Effects other) {
        List<Slot> slots = new ArrayList<>();
        run.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            if (other.writeOf(object, key) == null) {
                slots.add(new Slot(object, key, write.after));
            }
        }));
        return slots;
    }

    private void mergeWrite(LuaValue object, LuaValue key, Effects before, Effects now) {
        Write last = before.writeOf(object, key);
        Write write = requireNonNull(now.writeOf(object, key));
        Changes.Definition earlier = changes.find(object, key);
        if (!write.isCount || earlier != null || (last != null && !last.isCount)) {
            changes.define(
                    object,
                    key,
                    last != null ? last.after : earlier != null ? earlier.former() : write.before,
                    write.after);
            return;
        }
        double more = write.step() - (last == null ? 0 : last.step());
        reusedIds |= now.tookIds && more > 0 && last != null && !Slots.isSame(Slots.get(object, key), last.after);
        changes.count(object, key, now.tookIds ? Math.max(0, more) : more);
    }

    private void takeBack(LuaValue object, LuaValue key, Effects run) {
        Write write = requireNonNull(run.writeOf(object, key));
        Changes.Definition earlier = changes.find(object, key);
        LuaValue live = Slots.get(object, key);
        LuaValue image = run.made.get(write.after);
        if (write.isCount) {
            changes.count(object, key, run.tookIds ? 0 : -write.step());
        } else if (earlier != null) {
            changes.define(object, key, write.after, earlier.now());
        } else if (write.isSharedContainer
                && image instanceof Table
                && live == write.after
                && !Slots.differences(image, live).isEmpty()) {
            mergeContents(live, image, new Table());
        } else if (!(object instanceof Upvalue && statements.isGone(object))) {
            changes.define(object, key, write.after, write.before);
            // What the game has put there since is the game's.
            if (!Slots.isSame(live, write.after) && !Heap.isObject(key)) {
                undo.set(object, key, live);
            }
        }
    }

    /** Follows a statement that has moved among its neighbours, and has nothing else to do differently. */
    public void move(Effects run) {
        sharedLists.move(run);
    }

    /** Tells whether a statement has drawn more ids than last time, and so some that are in use. */
    public boolean hasReusedIds() {
        return reusedIds;
    }

    /** The fields and globals whose values have moved to a new name. */
    public Map<LuaValue, LuaValue> renamedFields() {
        return renamedFields;
    }

    /** Tells whether no statement has taken over an object that was offered. */
    public boolean isOrphan(LuaValue object) {
        return orphans.containsKey(object);
    }

    /** Does what has to wait until all statements are merged. */
    public void finish(Supplier<Set<LuaValue>> liveObjects) {
        Successors successors = new Successors(statements, merged);
        withdrawals.removeFromOwners(orphans.keySet(), successors);
        changes.finish(successors);
        withdrawals.removeOrphans(orphans.keySet(), liveObjects);
    }
}
