package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies a game's choice of what is solid. */
record Selection(SolidTiles solid) {
    boolean asksAboutTiles() {
        return solid.tiles().isPresent()
                || !solid.type().isEmpty()
                || !solid.property().isEmpty();
    }

    boolean takesValue(int value) {
        return solid.values().isPresent() ? solid.values().get().contains(value) && value != 0 : value != 0;
    }

    /** The tile is null if the cell has none, or one that no tileset has. */
    boolean takesCell(int cell, @Nullable TileInfo tile) {
        return takes(cell, tile, "", Map.of());
    }

    boolean takesObject(ObjectData object, @Nullable TileInfo tile) {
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
    boolean usesShapes(@Nullable TileInfo tile) {
        return solid.outline() == TileOutline.SHAPES
                || (solid.outline() == TileOutline.AUTO
                        && tile != null
                        && !tile.data().shapes().isEmpty());
    }
}
