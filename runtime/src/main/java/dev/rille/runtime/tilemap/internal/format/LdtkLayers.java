package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.PlacedTile;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the layers of LDtk's levels. */
final class LdtkLayers {
    private final AssetReader files;
    private final LdtkTilesets tilesets;
    private final LdtkFields fields;
    private final Map<Integer, Definition> definitions = new HashMap<>();
    private final CellBudget budget = new CellBudget();
    private int entitiesInLevel;

    /** What all levels share of a layer. */
    private record Definition(float parallaxX, float parallaxY, Map<String, Object> properties) {
        static final Definition UNKNOWN = new Definition(1, 1, Map.of());

        static Definition of(Node layer) {
            Map<String, Object> names = new LinkedHashMap<>();
            for (Node value : layer.children("intGridValues")) {
                if (!value.text("identifier").isEmpty()) {
                    names.put(value.text("identifier"), value.whole("value"));
                }
            }
            return new Definition(
                    1 - layer.real("parallaxFactorX", 0),
                    1 - layer.real("parallaxFactorY", 0),
                    layer.text("__type").equals("IntGrid") ? Map.of("values", names) : Map.of());
        }
    }

    LdtkLayers(Node definitions, AssetReader files, LdtkTilesets tilesets, LdtkFields fields) {
        this.files = files;
        this.tilesets = tilesets;
        this.fields = fields;
        definitions.children("layers").forEach(layer -> this.definitions.put(layer.whole("uid"), Definition.of(layer)));
    }

    /** From the bottom to the top. The caller may add to the result. */
    List<Layer> of(Node level) {
        entitiesInLevel = 0;
        List<Layer> layers = new ArrayList<>();
        for (Node layer : level.children("layerInstances")) {
            layers.add(layer.text("__type").equals("Entities") ? entitiesOf(layer) : tilesOf(layer));
        }
        Collections.reverse(layers);
        return layers;
    }

    private LayerSettings settingsOf(Node layer) {
        Definition definition = definitions.getOrDefault(layer.whole("layerDefUid"), Definition.UNKNOWN);
        return new LayerSettings(
                layer.whole("layerDefUid"),
                layer.text("__identifier"),
                "",
                layer.flag("visible", true),
                layer.fraction("__opacity"),
                Node.WHITE,
                layer.real("__pxTotalOffsetX", 0),
                layer.real("__pxTotalOffsetY", 0),
                definition.parallaxX,
                definition.parallaxY,
                definition.properties);
    }

    private Layer entitiesOf(Node layer) {
        List<ObjectData> entities = new ArrayList<>();
        for (Node entity : layer.children("entityInstances")) {
            entities.add(entityOf(entity, ++entitiesInLevel));
        }
        return new Layer.Objects(settingsOf(layer), entities, false);
    }

    private ObjectData entityOf(Node entity, int id) {
        float width = entity.real("width", 0);
        float height = entity.real("height", 0);
        Map<String, Object> properties = fields.of(entity);
        List<String> tags = entity.list("__tags").stream()
                .map(tag -> entity.holding("__tags", tag).text("__tags"))
                .toList();
        if (!tags.isEmpty()) {
            properties.putIfAbsent("tags", tags);
        }
        return new ObjectData(
                id,
                entity.text("iid"),
                entity.text("__identifier"),
                entity.text("__identifier"),
                MapObject.Shape.RECTANGLE,
                entity.item("px", 0) - pivotOf(entity, 0) * width,
                entity.item("px", 1) - pivotOf(entity, 1) * height,
                width,
                height,
                0,
                true,
                0,
                List.of(),
                null,
                properties);
    }

    private static float pivotOf(Node entity, int axis) {
        return entity.has("__pivot") ? entity.item("__pivot", axis) : 0;
    }

    private Layer tilesOf(Node layer) {
        int size = layer.whole("__gridSize", 1, CellBudget.MAX_CELL_SIZE);
        Grid grid = Grid.orthogonal(
                layer.whole("__cWid", 0, Cells.MAX_COORDINATE),
                layer.whole("__cHei", 0, Cells.MAX_COORDINATE),
                size,
                size);
        budget.admit(layer, 0, 0, grid.columns(), grid.rows());
        return Layer.Tiles.ofPlaced(
                settingsOf(layer),
                grid,
                placedTilesOf(layer, grid),
                layer.text("__type").equals("IntGrid") ? valuesOf(layer, grid) : null);
    }

    private List<PlacedTile> placedTilesOf(Node layer, Grid grid) {
        List<Node> tiles = new ArrayList<>(layer.children("autoLayerTiles"));
        tiles.addAll(layer.children("gridTiles"));
        Tileset tileset = layer.has("__tilesetDefUid") ? tilesets.of(layer, "__tilesetDefUid") : null;
        Tileset.Sheet sheet = tileset == null ? null : tileset.sheet();
        if (tileset != null && sheet != null) {
            return tiles.stream()
                    .map(tile -> place(tile, grid, tileset.firstTile(), sheet))
                    .filter(tile -> tile.cell() != 0)
                    .toList();
        }
        if (!tiles.isEmpty()) {
            files.report(TilemapFormat.asFaultOf(
                    fields.project.path,
                    layer.fault("the tileset of the layer " + Node.quote(layer.text("__identifier"))
                            + " has no image file; LDtk's own icons cannot be drawn")));
        }
        return List.of();
    }

    private PlacedTile place(Node tile, Grid grid, int firstTile, Tileset.Sheet sheet) {
        float x = tile.item("px", 0);
        float y = tile.item("px", 1);
        // A rule may shift a tile, which then belongs to the nearest cell.
        int column = Math.round(x / grid.cellWidth());
        int row = Math.round(y / grid.cellHeight());
        if (column < 0 || row < 0 || column >= grid.columns() || row >= grid.rows()) {
            budget.admit(tile, column, row, 1, 1);
        }
        int step = sheet.tileWidth() + sheet.spacing();
        int across = Math.floorDiv((int) tile.item("src", 0) - sheet.margin(), step);
        int down = Math.floorDiv((int) tile.item("src", 1) - sheet.margin(), step);
        // LDtk keeps the tiles that an image has lost by shrinking, and shows nothing for them.
        boolean exists = across >= 0 && down >= 0 && across < sheet.columns() && down < sheet.rows();
        int flips = tile.whole("f", 0, 3, 0);
        int flags = ((flips & 1) == 0 ? 0 : Cell.FLIP_X) | ((flips & 2) == 0 ? 0 : Cell.FLIP_Y);
        int cell = exists ? flags | (firstTile + down * sheet.columns() + across) : 0;
        return new PlacedTile(cell, column, row, x, y, tile.fraction("a"));
    }

    private static Cells valuesOf(Node layer, Grid grid) {
        if (!(layer.get("intGridCsv") instanceof int[] numbers)) {
            throw layer.fault("the IntGrid needs a list of numbers in \"intGridCsv\", as LDtk 1.0 and later write");
        }
        if (numbers.length != grid.columns() * grid.rows()) {
            throw layer.fault("the IntGrid " + Node.quote(layer.text("__identifier")) + " has " + numbers.length
                    + " values for its " + grid.columns() + " by " + grid.rows() + " cells");
        }
        Cells values = new Cells();
        for (int i = 0; i < numbers.length; i++) {
            values.set(i % grid.columns(), i / grid.columns(), numbers[i]);
        }
        return values;
    }
}
