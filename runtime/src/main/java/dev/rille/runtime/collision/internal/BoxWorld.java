package dev.rille.runtime.collision.internal;

import dev.rille.runtime.collision.Move;
import dev.rille.runtime.collision.MoveFilter;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.geometry.internal.Coordinates;
import dev.rille.runtime.handle.internal.Resource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The boxes of one world. It has a grid for each size of box, so no cell size needs tuning and a huge box costs no more. */
final class BoxWorld implements Resource {
    private static final int MAX_BOXES = 1_000_000;

    private final Map<Object, PlacedBox> boxes = new LinkedHashMap<>();
    private final List<GridLevel> levels = new ArrayList<>();
    private List<TileBoxes> tileLayers = List.of();
    private long added;
    /** Null while it is at work, since a filter may start another move. */
    private @Nullable Mover idleMover;

    @Nullable
    PlacedBox find(Object item) {
        return boxes.get(item);
    }

    Collection<PlacedBox> all() {
        return boxes.values();
    }

    void put(Object item, double x, double y, double width, double height) {
        PlacedBox box = boxes.get(item);
        if (box != null) {
            place(box, x, y, width, height);
        } else if (boxes.size() < MAX_BOXES) {
            add(new PlacedBox(item, added++, x, y, width, height));
        } else {
            throw new GameException(
                    "more than " + MAX_BOXES + " boxes in a world; remove those that are no longer needed");
        }
    }

    private void add(PlacedBox box) {
        boxes.put(box.item, box);
        levelOf(box).add(box);
    }

    void place(PlacedBox box, double x, double y, double width, double height) {
        levelOf(box).remove(box);
        box.set(x, y, width, height);
        levelOf(box).add(box);
    }

    boolean remove(Object item) {
        PlacedBox box = boxes.remove(item);
        if (box != null) {
            levelOf(box).remove(box);
            box.isRemoved = true;
        }
        return box != null;
    }

    void addTiles(TileBoxes layer) {
        tileLayers = Stream.concat(
                        tileLayers.stream()
                                .filter(each -> !each.isOf(
                                                layer.map(),
                                                layer.name(),
                                                layer.selection().solid())
                                        && !each.isDestroyed()),
                        Stream.of(layer))
                .toList();
    }

    void removeTiles(Predicate<TileBoxes> which) {
        tileLayers = tileLayers.stream().filter(which.negate()).toList();
    }

    private GridLevel levelOf(PlacedBox box) {
        double cellSize = GridLevel.cellSizeFor(box.width, box.height);
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i).cellSize() == cellSize) {
                return levels.get(i);
            }
        }
        GridLevel level = new GridLevel(cellSize);
        levels.add(level);
        return level;
    }

    /** Fills a list with all boxes that a path may touch, in no order. */
    List<PlacedBox> near(Sweep path, List<PlacedBox> found) {
        found.clear();
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).collect(path, found);
        }
        for (int i = 0; i < tileLayers.size(); i++) {
            tileLayers.get(i).collect(path, found);
        }
        return found;
    }

    Move check(PlacedBox box, double goalX, double goalY, MoveFilter filter) {
        Coordinates.checkPoint("x", goalX, "y", goalY);
        Mover mover = idleMover == null ? new Mover(this) : idleMover;
        idleMover = null;
        Move move = mover.move(box, goalX, goalY, filter);
        idleMover = mover;
        return move;
    }

    @Override
    public Runnable saveState() {
        List<PlacedBox> saved = all().stream().map(PlacedBox::copy).toList();
        List<TileBoxes> savedLayers = tileLayers;
        return () -> {
            tileLayers = savedLayers;
            all().forEach(box -> box.isRemoved = true);
            boxes.clear();
            levels.clear();
            saved.forEach(this::add);
        };
    }
}
