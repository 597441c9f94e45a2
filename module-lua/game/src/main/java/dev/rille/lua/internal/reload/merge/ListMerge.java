package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.source.Alignment;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

/** An edit of a list, which can be applied to what the game has made of that list. */
public record ListMerge(List<LuaValue> base, List<LuaValue> edited, boolean isWholeList) {
    /**
     * Returns the live list with the items that the edit removed, replaced, moved and added.
     *
     * @param fallback where new items go if none of their neighbours is left
     */
    public List<LuaValue> applyTo(List<LuaValue> live, int fallback) {
        if (live.equals(base)) {
            return edited;
        }
        if (isRowOfGrid(live)) {
            return IntStream.range(0, live.size())
                    .mapToObj(i -> Slots.isSame(base.get(i), edited.get(i)) ? live.get(i) : edited.get(i))
                    .toList();
        }
        BiPredicate<LuaValue, LuaValue> bothPlain = (a, b) -> !Heap.isObject(a) && !Heap.isObject(b);
        Alignment<LuaValue> edit =
                new Alignment<>(base, edited).byEqual(item -> item).byPosition(bothPlain);
        Alignment<LuaValue> game =
                new Alignment<>(base, live).byEqual(item -> item).byPosition((a, b) -> isWholeList);
        List<LuaValue> kept = new ArrayList<>();
        int[] places = new int[edited.size()];
        Arrays.fill(places, -1);
        int emptyPlace = fallback;
        for (int i = 0; i < live.size(); i++) {
            int original = game.oldOf(i);
            int now = original < 0 ? -1 : edit.newOf(original);
            if (now >= 0) {
                places[now] = kept.size();
                kept.add(Slots.isSame(base.get(original), edited.get(now)) ? live.get(i) : edited.get(now));
            } else if (original < 0) {
                kept.add(live.get(i));
            } else {
                emptyPlace = kept.size();
            }
        }
        if (!edit.moved().isEmpty()) {
            putInEditedOrder(kept, places);
        }
        return withAdditions(kept, places, edit, Math.min(emptyPlace, kept.size()));
    }

    /** Plain values, most of which the game has left where they were, are known by their places. */
    private boolean isRowOfGrid(List<LuaValue> live) {
        return base.size() == edited.size()
                && base.size() == live.size()
                && base.stream().noneMatch(Heap::isObject)
                && 2
                                * IntStream.range(0, live.size())
                                        .filter(i -> Slots.isSame(base.get(i), live.get(i)))
                                        .count()
                        >= live.size();
    }

    private static void putInEditedOrder(List<LuaValue> kept, int[] places) {
        List<LuaValue> before = List.copyOf(kept);
        PrimitiveIterator.OfInt free =
                Arrays.stream(places).filter(place -> place >= 0).sorted().iterator();
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                LuaValue item = before.get(places[i]);
                places[i] = free.nextInt();
                kept.set(places[i], item);
            }
        }
    }

    /** A new item follows the one before it in the edited list. */
    private List<LuaValue> withAdditions(List<LuaValue> kept, int[] places, Alignment<LuaValue> edit, int fallback) {
        Map<Integer, List<LuaValue>> additions = new HashMap<>();
        // In a list that other statements add to as well, an equal neighbour may be theirs.
        boolean isOwn = isWholeList || base.size() > 1;
        Set<Integer> taken = Arrays.stream(places).boxed().collect(Collectors.toSet());
        int next = Arrays.stream(places).filter(place -> place >= 0).findFirst().orElse(fallback);
        for (int i = 0; i < edited.size(); i++) {
            if (places[i] >= 0) {
                next = places[i] + 1;
            } else if (edit.oldOf(i) < 0
                    && isOwn
                    && next < kept.size()
                    && !taken.contains(next)
                    && Slots.isSame(kept.get(next), edited.get(i))) {
                // The game has made the same addition.
                next++;
            } else if (edit.oldOf(i) < 0) {
                additions.computeIfAbsent(next, first -> new ArrayList<>()).add(edited.get(i));
            }
        }
        List<LuaValue> merged = new ArrayList<>();
        for (int i = 0; i <= kept.size(); i++) {
            merged.addAll(additions.getOrDefault(i, List.of()));
            if (i < kept.size()) {
                merged.add(kept.get(i));
            }
        }
        return merged;
    }
}
