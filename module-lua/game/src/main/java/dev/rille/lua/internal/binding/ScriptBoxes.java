package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.runtime.collision.Box;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.tilemap.SolidTiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * The Lua values that are items of box worlds. A box belongs to the statement or hook that added it. When a reload makes
 * that call anew for the same item, the box gets only the numbers that were edited.
 */
public final class ScriptBoxes {
    private static final int FIRST_SWEEP = 16;

    private final BoxWorlds worlds;
    private final Handles handles;
    private final Ownership ownership;
    private final Map<Long, Map<LuaValue, Item>> items = new LinkedHashMap<>();
    private int worldsAtNextSweep = FIRST_SWEEP;

    // These two last for one reload.
    /** Where the game had each owned box, unless it had removed it. */
    private final Map<Addition, Box> played = new HashMap<>();

    private final Map<Addition, Addition> successors = new HashMap<>();

    /** What a world holds for a Lua value, which a reload can replace. */
    static final class Item {
        LuaValue value;
        /** While an item has this, it is remembered without a box too. */
        private @Nullable Addition addition;

        private Item(LuaValue value) {
            this.value = value;
        }
    }

    /** One call of {@code add_box} by a statement or a hook. */
    private static final class Addition {
        final long world;
        final Box box;

        Addition(long world, Box box) {
            this.world = world;
            this.box = box;
        }

        Item item() {
            return (Item) box.item();
        }
    }

    public ScriptBoxes(Services services, Ownership ownership) {
        worlds = services.boxWorlds();
        handles = services.handles();
        this.ownership = ownership;
    }

    private Map<LuaValue, Item> itemsOf(long world) {
        if (items.size() >= worldsAtNextSweep) {
            // A handle can end in many ways, none of which tells this class.
            items.keySet().removeIf(each -> !handles.isValid(each));
            worldsAtNextSweep = FIRST_SWEEP + 2 * items.size();
        }
        return items.computeIfAbsent(world, first -> new LinkedHashMap<>());
    }

    /** Returns what the world knows a value by. For a value that was never added, that has no box. */
    Object find(long world, LuaValue value) {
        Item item = itemsOf(world).get(value);
        return item == null ? value : item;
    }

    void add(long world, LuaValue value, double x, double y, double width, double height) {
        Item item = find(world, value) instanceof Item known ? known : new Item(value);
        worlds.put(world, item, x, y, width, height);
        itemsOf(world).put(value, item);
        if (ownership.hasOwner()) {
            Addition addition = new Addition(world, new Box(item, x, y, width, height));
            supersede(item, addition);
            item.addition = addition;
            ownership.own(() -> release(addition), () -> boxOf(addition) != null);
        }
    }

    private void supersede(Item item, @Nullable Addition later) {
        if (item.addition != null && later != null) {
            successors.put(item.addition, later);
        }
        item.addition = null;
    }

    boolean remove(long world, LuaValue value) {
        Object found = find(world, value);
        if (found instanceof Item item && item.addition == null) {
            itemsOf(world).remove(value);
        }
        return worlds.remove(world, found);
    }

    void addTiles(long world, long map, String layer, SolidTiles solid, double x, double y) {
        worlds.addTiles(world, map, layer, solid, x, y);
        ownership.own(() -> {
            if (handles.isValid(world)) {
                worlds.removeTiles(world, map, layer, solid);
            }
        });
    }

    void destroy(long world) {
        worlds.destroy(world);
        items.remove(world);
    }

    private @Nullable Box boxOf(Addition addition) {
        return handles.isValid(addition.world) ? worlds.get(addition.world, addition.item()) : null;
    }

    private void release(Addition addition) {
        Addition successor = successors.remove(addition);
        if (successor != null && successor.box.equals(boxOf(successor))) {
            keepPlay(addition, successor);
        } else if (addition.item().addition == addition && handles.isValid(addition.world)) {
            addition.item().addition = null;
            remove(addition.world, addition.item().value);
        }
    }

    private void keepPlay(Addition before, Addition now) {
        Box live = played.get(before);
        if (live == null) {
            worlds.remove(now.world, now.item());
            return;
        }
        ToDoubleFunction<ToDoubleFunction<Box>> merged = number -> number.applyAsDouble(
                number.applyAsDouble(before.box) == number.applyAsDouble(now.box) ? live : now.box);
        worlds.put(
                now.world,
                now.item(),
                merged.applyAsDouble(Box::x),
                merged.applyAsDouble(Box::y),
                merged.applyAsDouble(Box::width),
                merged.applyAsDouble(Box::height));
    }

    private Stream<Item> allItems() {
        return items.values().stream().flatMap(each -> each.values().stream());
    }

    public Stream<LuaValue> values() {
        return allItems().map(item -> item.value);
    }

    /** A table that a statement has made anew gives way to the one from its last run, which may have a box too. */
    public void rewire(UnaryOperator<LuaValue> change) {
        items.forEach((world, known) -> known.values().stream()
                .filter(item -> change.apply(item.value) != item.value)
                .toList()
                .forEach(item -> {
                    known.remove(item.value);
                    item.value = change.apply(item.value);
                    Item former = known.put(item.value, item);
                    if (former != null && handles.isValid(world)) {
                        supersede(former, item.addition);
                        worlds.remove(world, former);
                    }
                }));
    }

    /** Begins a reload, and returns what undoes it. The worlds put back their own boxes. */
    public Runnable saveState() {
        successors.clear();
        played.clear();
        List<Runnable> undo = new ArrayList<>(List.of(items::clear));
        items.forEach((world, known) -> known.forEach((value, item) -> {
            Addition addition = item.addition;
            if (addition != null) {
                played.computeIfAbsent(addition, this::boxOf);
            }
            undo.add(() -> {
                item.value = value;
                item.addition = addition;
                items.computeIfAbsent(world, first -> new LinkedHashMap<>()).put(value, item);
            });
        }));
        return () -> undo.forEach(Runnable::run);
    }
}
