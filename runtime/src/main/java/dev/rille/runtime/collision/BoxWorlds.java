package dev.rille.runtime.collision;

import dev.rille.runtime.tilemap.SolidTiles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Worlds of boxes that move without physics. A move tests its whole path, so a fast box cannot jump over a thin one.
 *
 * <p>Each box belongs to an item, which is any object that can be the key of a hash map. Positions are top left corners,
 * within 1e9 of 0. Sizes are from 0.001 to 1e9. Boxes that only touch do not overlap.
 */
public interface BoxWorlds {
    /** Creates an empty world. */
    long create();

    /** Destroys a world. */
    void destroy(long world);

    /** Gives an item a box, or puts its box in another place. Nothing collides. */
    void put(long world, Object item, double x, double y, double width, double height);

    /** Removes an item's box, and tells whether it had one. */
    boolean remove(long world, Object item);

    /** Returns an item's box, or null if it has none. */
    @Nullable
    Box get(long world, Object item);

    /**
     * Makes each filled cell of a map's layer a box, whose item is a {@link TileCell}. The boxes follow every change to the
     * map. The map must be orthogonal. In an LDtk IntGrid layer, the cells with a value are the filled ones.
     *
     * @param layer the layer's name, or a path through its groups
     * @param solid which cells become boxes; a layer can be added once for each choice
     * @param x with {@code y}, where the map is drawn
     */
    void addTiles(long world, long map, String layer, SolidTiles solid, double x, double y);

    /** Takes a map's layer out of the world, if it is there. */
    void removeTiles(long world, long map, String layer);

    /** The same for only the boxes that were added with this choice. */
    void removeTiles(long world, long map, String layer, SolidTiles solid);

    /** Moves an item's box towards a goal, as far as the filter's responses let it. */
    Move move(long world, Object item, double goalX, double goalY, MoveFilter filter);

    /** Returns what {@link #move} would, and leaves the box where it is. */
    Move check(long world, Object item, double goalX, double goalY, MoveFilter filter);

    /** Returns all boxes except the cells of maps, in the order in which they were added. */
    List<Box> all(long world);

    /** Returns the boxes that hold a point, in the order of adding. A box's right and bottom edges lie outside it. */
    List<Box> at(long world, double x, double y);

    /** Returns the boxes that overlap a rectangle, in the order of adding. */
    List<Box> in(long world, double x, double y, double width, double height);

    /** Returns the boxes that a segment hits, the nearest first. */
    List<BoxHit> raycast(long world, double x1, double y1, double x2, double y2);
}
