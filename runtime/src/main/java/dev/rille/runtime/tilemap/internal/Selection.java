package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.TileData;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies a game's choice of what is solid. */
public record Selection(SolidTiles solid) {
    /** Refuses a choice that cannot fit a layer, and warns of a name that nothing has. */
    public void check(Tilemap map, MapLayer layer, Log log) {
        if (map.isStandIn()) {
            return;
        }
        List<MapLayer> layers = map.within(layer);
        if (solid.values().isPresent() && layers.stream().allMatch(each -> each.values() == null)) {
            throw new ArgumentException("values", "'" + layer.path() + "' is not an IntGrid layer");
        }
        List<TileData> tiles = map.data().tilesets().stream()
                .flatMap(tileset -> tileset.tiles().values().stream())
                .toList();
        List<ObjectData> objects = layers.stream()
                .flatMap(each -> each.data() instanceof Layer.Objects own ? own.objects().stream() : Stream.empty())
                .toList();
        Stream<String> types = Stream.concat(
                tiles.stream().map(TileData::type), objects.stream().map(ObjectData::type));
        warnIfAbsent("type", solid.type(), types, layer, log);
        Stream<String> properties = Stream.concat(
                        tiles.stream().map(TileData::properties),
                        objects.stream().map(ObjectData::properties))
                .flatMap(each -> each.keySet().stream());
        warnIfAbsent("property", solid.property(), properties, layer, log);
    }

    private static void warnIfAbsent(String kind, String name, Stream<String> known, MapLayer layer, Log log) {
        if (!name.isEmpty() && known.noneMatch(name::equals)) {
            log.warn("no tile or object has the " + kind + " '" + name + "', so nothing in the layer '" + layer.path()
                    + "' is solid");
        }
    }

    /** An IntGrid is solid by its numbers, unless the game asks only about its tiles. */
    public boolean isByValue(MapLayer layer) {
        return solid.values().isPresent() || (layer.values() != null && !asksAboutTiles());
    }

    /** Tells whether a cell is filled, and has a chosen number if that decides. Its tile is not tested. */
    public boolean isFilled(MapLayer layer, int column, int row) {
        Cells values = layer.values();
        return isByValue(layer)
                ? values != null && takesValue(values.get(column, row))
                : layer.cells().get(column, row) != 0;
    }

    private boolean asksAboutTiles() {
        return solid.tiles().isPresent()
                || !solid.type().isEmpty()
                || !solid.property().isEmpty();
    }

    private boolean takesValue(int value) {
        return solid.values().isPresent() ? solid.values().get().contains(value) && value != 0 : value != 0;
    }

    /** The tile is null if the cell has none, or one that no tileset has. */
    public boolean takesCell(int cell, @Nullable TileInfo tile) {
        return !asksAboutTiles() || takes(cell, tile, "", Map.of());
    }

    public boolean takesObject(ObjectData object, @Nullable TileInfo tile) {
        return solid.values().isEmpty() && takes(object.cell(), tile, object.type(), object.properties());
    }

    /** An object has its tile's class and properties, unless it has its own. */
    private boolean takes(int cell, @Nullable TileInfo tile, String ownType, Map<String, Object> ownProperties) {
        String type = ownType.isEmpty() && tile != null ? tile.data().type() : ownType;
        Object property = ownProperties.get(solid.property());
        if (property == null && tile != null) {
            property = tile.data().properties().get(solid.property());
        }
        return solid.tiles().map(tiles -> tiles.contains(Cell.tile(cell))).orElse(true)
                && (solid.type().isEmpty() || solid.type().equals(type))
                && (solid.property().isEmpty() || (property != null && !property.equals(false)));
    }

    /** Tells whether a tile is solid by its collision shapes, and not as a whole. */
    public boolean usesShapes(@Nullable TileInfo tile) {
        return solid.outline() == TileOutline.SHAPES
                || (solid.outline() == TileOutline.AUTO
                        && tile != null
                        && !tile.data().shapes().isEmpty());
    }
}
