package dev.rille.runtime.collision.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.collision.Box;
import dev.rille.runtime.collision.BoxHit;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.collision.Move;
import dev.rille.runtime.collision.MoveFilter;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.geometry.internal.Coordinates;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.TilemapStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The box worlds of one host. */
public final class BoxWorldStore implements BoxWorlds {
    private final HandlePool<BoxWorld> pool;
    private final TilemapStore tilemaps;
    private final Log log;
    private final BoxQueries queries = new BoxQueries();

    public BoxWorldStore(HandleRegistry handles, TilemapStore tilemaps, Log log) {
        this.log = log;
        pool = handles.newPool(HandleKind.BOX_WORLD);
        this.tilemaps = tilemaps;
    }

    @Override
    public long create() {
        return pool.add(new BoxWorld());
    }

    @Override
    public void destroy(long world) {
        pool.destroy(world);
    }

    @Override
    public void put(long world, Object item, double x, double y, double width, double height) {
        Coordinates.checkPoint("x", x, "y", y);
        Coordinates.checkSize(width, height);
        pool.get(world).put(requireNonNull(item, "item"), x, y, width, height);
    }

    @Override
    public boolean remove(long world, Object item) {
        return pool.get(world).remove(item);
    }

    @Override
    public @Nullable Box get(long world, Object item) {
        PlacedBox box = pool.get(world).find(item);
        return box == null ? null : box.toBox();
    }

    @Override
    public void addTiles(long world, long map, String layer, SolidTiles solid, double x, double y) {
        Coordinates.checkPoint("x", x, "y", y);
        TileBoxes tiles = new TileBoxes(tilemaps, map, layer, new Selection(solid), x, y);
        tiles.check(log);
        pool.get(world).addTiles(tiles);
    }

    @Override
    public void removeTiles(long world, long map, String layer) {
        pool.get(world).removeTiles(each -> each.isOf(map, layer));
    }

    @Override
    public void removeTiles(long world, long map, String layer, SolidTiles solid) {
        pool.get(world).removeTiles(each -> each.isOf(map, layer, solid));
    }

    @Override
    public Move move(long world, Object item, double goalX, double goalY, MoveFilter filter) {
        BoxWorld boxes = pool.get(world);
        PlacedBox box = require(boxes, item);
        Move move = boxes.check(box, goalX, goalY, filter);
        if (!box.isRemoved) {
            boxes.place(box, move.x(), move.y(), box.width, box.height);
        }
        return move;
    }

    @Override
    public Move check(long world, Object item, double goalX, double goalY, MoveFilter filter) {
        BoxWorld boxes = pool.get(world);
        return boxes.check(require(boxes, item), goalX, goalY, filter);
    }

    private static PlacedBox require(BoxWorld boxes, Object item) {
        PlacedBox box = boxes.find(item);
        if (box == null) {
            throw new ArgumentException("item", "it has no box in this world");
        }
        return box;
    }

    @Override
    public List<Box> all(long world) {
        return pool.get(world).all().stream().map(PlacedBox::toBox).toList();
    }

    @Override
    public List<Box> at(long world, double x, double y) {
        Coordinates.checkPoint("x", x, "y", y);
        return queries.at(pool.get(world), x, y);
    }

    @Override
    public List<Box> in(long world, double x, double y, double width, double height) {
        Coordinates.checkPoint("x", x, "y", y);
        Coordinates.checkLength("width", width);
        Coordinates.checkLength("height", height);
        return queries.in(pool.get(world), x, y, width, height);
    }

    @Override
    public List<BoxHit> raycast(long world, double x1, double y1, double x2, double y2) {
        Coordinates.checkPoint("x1", x1, "y1", y1);
        Coordinates.checkPoint("x2", x2, "y2", y2);
        return queries.raycast(pool.get(world), x1, y1, x2, y2);
    }
}
