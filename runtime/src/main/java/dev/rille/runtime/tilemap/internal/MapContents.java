package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a map's file, laid out as a picture. */
final class MapContents {
    final MapData data;
    final TileTable tiles;
    /** Holds nothing, and has the map's own grid. */
    final MapLayer ground;
    /** From the bottom to the top, with a group before the layers in it. */
    final List<MapLayer> layers = new ArrayList<>();
    /** What the editor exports, in the editor's coordinates. */
    final PixelArea picture;
    /** The editor's coordinates of the game's 0, 0: the picture's top left when the map was first loaded. */
    final double originX;

    final double originY;

    private final Map<String, MapLayer> byName = new HashMap<>();

    /** The cells lie where they did in the earlier version, so that no edit moves the world under the player. */
    MapContents(MapData data, @Nullable MapContents earlier) {
        this.data = data;
        tiles = new TileTable(data);
        ground = new MapLayer(-1, new Layer.Group(LayerSettings.named(""), List.of()), null, data);
        add(data.layers(), null);
        layers.forEach(layer -> byName.putIfAbsent(layer.path(), layer));
        layers.forEach(layer -> byName.putIfAbsent(layer.name(), layer));
        MapData.LevelPlace level = data.level();
        picture = level != null ? PixelArea.of(0, 0, level.width(), level.height()) : tiledPicture();
        if (earlier != null && level == null && data.grid().hasCellsLike(earlier.data.grid())) {
            // The first cell of an isometric map moves to the right with each new row.
            originX = earlier.originX
                    + ground.lattice().left(0, 0)
                    - earlier.ground.lattice().left(0, 0);
            originY = earlier.originY;
        } else {
            originX = picture.left();
            originY = picture.top();
        }
        layers.forEach(layer -> layer.countFrom(originX, originY));
        ground.countFrom(originX, originY);
    }

    private void add(List<Layer> some, @Nullable MapLayer group) {
        for (Layer each : some) {
            MapLayer layer = new MapLayer(layers.size(), each, group, data);
            layers.add(layer);
            if (each instanceof Layer.Group inner) {
                add(inner.layers(), layer);
            }
            layer.end = layers.size();
        }
    }

    /** The cells that may hold something. */
    CellArea area() {
        return data.infinite()
                ? layers.stream().map(MapLayer::area).reduce(CellArea.EMPTY, CellArea::union)
                : new CellArea(0, 0, data.grid().columns(), data.grid().rows());
    }

    /** Tiled makes room for the offset of every layer, even a hidden one. */
    private PixelArea tiledPicture() {
        CellArea area = area();
        PixelArea cells = ground.lattice().areaOf(area.isEmpty() && data.infinite() ? new CellArea(0, 0, 1, 1) : area);
        return layers.stream()
                .filter(layer -> !(layer.data() instanceof Layer.Group))
                .map(layer -> new PixelArea(
                        cells.left() + Math.floor(layer.x()),
                        cells.top() + Math.floor(layer.y()),
                        cells.right() + Math.ceil(layer.x()),
                        cells.bottom() + Math.ceil(layer.y())))
                .reduce(cells, PixelArea::union);
    }

    @Nullable
    MapLayer find(String nameOrPath) {
        return byName.get(nameOrPath);
    }

    /** Keeps what the game changed in the file's last version, except where the file has changed the same thing. */
    void takeChangesOf(MapContents old) {
        Map<Object, MapLayer> byIdentity = new HashMap<>();
        old.layers.forEach(layer -> byIdentity.putIfAbsent(identity(layer), layer));
        for (MapLayer layer : layers) {
            MapLayer before = byIdentity.remove(identity(layer));
            if (before == null) {
                continue;
            }
            LayerSettings wasInFile = before.data().settings();
            layer.visible = layer.visible == wasInFile.visible() ? before.visible : layer.visible;
            layer.opacity = layer.opacity == wasInFile.opacity() ? before.opacity : layer.opacity;
            if (layer.data() instanceof Layer.Tiles) {
                layer.tiles.takeChangesOf(before.tiles, cell -> renumber(cell, old.data), layer);
            }
            if (layer.intGrid != null && before.intGrid != null) {
                layer.intGrid.takeChangesOf(before.intGrid, value -> value, layer);
            }
        }
    }

    private static Object identity(MapLayer layer) {
        int id = layer.data().settings().id();
        return id != 0 ? id : layer.path();
    }

    /** A tileset that grows moves the numbers of those after it. */
    private int renumber(int cell, MapData old) {
        Tileset was = old.tilesetOf(cell);
        if (was == null) {
            return cell;
        }
        return data.tilesets().stream()
                .filter(tileset -> tileset.name().equals(was.name()))
                .map(tileset -> tileset.firstTile() - was.firstTile())
                .min(Comparator.comparingInt(Math::abs))
                .map(moved -> cell + moved)
                .orElse(cell);
    }
}
