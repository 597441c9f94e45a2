package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import java.util.ArrayList;
import java.util.List;

/** Reads a map of Tiled, from TMX or JSON. */
final class TiledMap {
    private final Node map;
    private final AssetReader files;
    private final MapImages images;
    private final Grid grid;
    private final TiledTilesets tilesets;
    private final TiledObjects objects;
    private final CellBudget budget = new CellBudget();

    TiledMap(Node map, AssetReader files, MapImages images) {
        this.map = map;
        this.files = files;
        this.images = images;
        grid = gridOf(map);
        tilesets = new TiledTilesets(files, images);
        objects = new TiledObjects(files, tilesets::cellInMap);
    }

    private static Grid gridOf(Node map) {
        return new Grid(
                map.choice("orientation", MapOrientation.values()),
                map.whole("width", 0, Cells.MAX_COORDINATE),
                map.whole("height", 0, Cells.MAX_COORDINATE),
                map.whole("tilewidth", 1, CellBudget.MAX_CELL_SIZE),
                map.whole("tileheight", 1, CellBudget.MAX_CELL_SIZE),
                map.choice("staggeraxis", "y", "x") == 1,
                map.choice("staggerindex", "odd", "even") == 1,
                map.whole("hexsidelength", 0, CellBudget.MAX_CELL_SIZE, 0));
    }

    MapData read() {
        map.children("tilesets").forEach(tilesets::add);
        // The templates in the layers may add tilesets.
        List<Layer> layers = layersOf(map);
        MapData data = new MapData(
                "",
                map.text("class"),
                grid,
                map.choice("renderorder", MapData.RenderOrder.values()),
                map.flag("infinite", false),
                null,
                map.color("backgroundcolor", 0),
                map.real("parallaxoriginx", 0),
                map.real("parallaxoriginy", 0),
                tilesets.all(),
                layers,
                TiledProperties.of(map));
        UnknownTiles.describeFirst(data).ifPresent(fault -> files.report(map.fault(fault)));
        return data;
    }

    private List<Layer> layersOf(Node parent) {
        List<Layer> layers = new ArrayList<>();
        for (Node layer : parent.children("layers")) {
            layers.add(layerOf(layer));
        }
        return layers;
    }

    private Layer layerOf(Node layer) {
        LayerSettings settings = settingsOf(layer);
        return switch (layer.text("type")) {
            case "tilelayer" -> Layer.Tiles.of(settings, grid, TiledCells.read(layer, grid, budget));
            case "objectgroup" ->
                new Layer.Objects(settings, objects.in(layer), layer.choice("draworder", "topdown", "index") == 0);
            case "imagelayer" -> pictureOf(layer, settings);
            case "group" -> new Layer.Group(settings, layersOf(layer));
            default -> throw layer.wrong("type", layer.get("type"), "tilelayer, objectgroup, imagelayer or group");
        };
    }

    private Layer pictureOf(Node layer, LayerSettings settings) {
        Image image = images.ofTiled(layer);
        return new Layer.Picture(
                settings,
                image == null ? null : ImagePart.whole(image),
                1,
                1,
                layer.flag("repeatx", false),
                layer.flag("repeaty", false));
    }

    private LayerSettings settingsOf(Node layer) {
        if (!List.of("", "normal").contains(layer.text("mode"))) {
            files.report(layer.fault(TiledCells.describe(layer) + " has the blend mode "
                    + Node.quote(layer.text("mode")) + ", which is not supported; it is drawn in the mode Normal"));
        }
        // Before Tiled 0.15, an image layer had a position in place of an offset.
        boolean hasPosition = layer.text("type").equals("imagelayer") && !layer.has("offsetx");
        return new LayerSettings(
                layer.whole("id"),
                layer.text("name"),
                layer.text("class"),
                layer.flag("visible", true),
                layer.fraction("opacity"),
                layer.color("tintcolor", Node.WHITE),
                layer.real("offsetx", hasPosition ? layer.real("x", 0) : 0),
                layer.real("offsety", hasPosition ? layer.real("y", 0) : 0),
                layer.real("parallaxx", 1),
                layer.real("parallaxy", 1),
                TiledProperties.of(layer));
    }
}
