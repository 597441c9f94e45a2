package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the first cell or object of a map whose tile no tileset has. */
final class UnknownTiles {
    private final MapData map;
    private int lastKnown;
    private @Nullable String first;

    private UnknownTiles(MapData map) {
        this.map = map;
    }

    static Optional<String> describeFirst(MapData map) {
        UnknownTiles search = new UnknownTiles(map);
        map.layers().forEach(search::visit);
        return Optional.ofNullable(search.first);
    }

    private void visit(Layer layer) {
        if (layer instanceof Layer.Group group) {
            group.layers().forEach(this::visit);
        } else if (layer instanceof Layer.Tiles tiles) {
            tiles.cells().forEach((column, row, cell) -> {
                if (isFirstUnknown(cell)) {
                    found("the cell " + column + ", " + row, layer, cell);
                }
            });
        } else if (layer instanceof Layer.Objects objects) {
            for (ObjectData object : objects.objects()) {
                if (isFirstUnknown(object.cell())) {
                    found("the object " + object.id(), layer, object.cell());
                }
            }
        }
    }

    private boolean isFirstUnknown(int cell) {
        int tile = Cell.tile(cell);
        if (first != null || tile == 0 || tile == lastKnown) {
            return false;
        }
        Tileset tileset = map.tilesetOf(tile);
        if (tileset == null || !tileset.has(tile - tileset.firstTile())) {
            return true;
        }
        lastKnown = tile;
        return false;
    }

    private void found(String place, Layer layer, int cell) {
        first = place + " of the layer " + Node.quote(layer.settings().name()) + " has the tile " + Cell.tile(cell)
                + ", which no tileset has";
    }
}
