package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TilemapParameters.LAYER;
import static dev.rille.lua.internal.binding.TilemapParameters.layer;
import static dev.rille.lua.internal.binding.TilemapParameters.map;
import static dev.rille.lua.internal.binding.TilemapParameters.tilemaps;

import dev.rille.lua.internal.api.ParameterList;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.binding.TilemapParameters.LayerArgument;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.tilemap.GridInfo;
import dev.rille.runtime.tilemap.LayerInfo;
import dev.rille.runtime.tilemap.MapInfo;
import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.MapTile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The functions that describe a tile map in tables. Each call makes new tables, which the game may keep and change. */
final class TilemapInfoBindings {
    static final String ORIENTATIONS = "`orthogonal`, `isometric`, `staggered` or `hexagonal`.";

    private static final String CLASS = "Its class in the editor, or an empty string.";
    private static final String PROPERTIES = "Its custom properties, by name.";

    private TilemapInfoBindings() {}

    static void declareIn(Topic<Game> api) {
        getTilemapInfo(api);
        getTilemapLayers(api);
        getTilemapLayer(api);
        getTilemapObjects(api);
        findTilemapObject(api);
        getTileInfo(api);
        api.shape("TilemapReload", "The payload of the `tilemap.reload` event.")
                .handle("tilemap", HandleKind.TILEMAP, "The map that was reloaded.")
                .string("path", "The map's file. It is empty for a map that was made in code.");
    }

    private static ParameterList withGrid(ParameterList fields) {
        return fields.string("orientation", ORIENTATIONS)
                .integer("columns rows", "The size, in cells. On an infinite map, it covers all cells in use.")
                .integer("first_column first_row", "The top left cell. It is 0, 0 unless the map is infinite.")
                .integer("cell_width cell_height", "A cell's size, in pixels.");
    }

    private static Map<String, Object> fieldsOf(GridInfo grid) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("orientation", word(grid.orientation()));
        fields.put("columns", grid.columns());
        fields.put("rows", grid.rows());
        fields.put("first_column", grid.firstColumn());
        fields.put("first_row", grid.firstRow());
        fields.put("cell_width", grid.cellWidth());
        fields.put("cell_height", grid.cellHeight());
        return fields;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static void getTilemapInfo(Topic<Game> api) {
        withGrid(api.shape("TilemapInfo", "A tile map as a whole."))
                .string("name", "An LDtk level's name, or an empty string.")
                .string("type", CLASS)
                .integer("world_x world_y", "Where the map's 0, 0 lies in the editor, or in LDtk's world.")
                .handle("background", HandleKind.COLOR, "The background colour. It is transparent if there is none.")
                .value(ValueType.TABLE, "levels", "The names of all levels of an LDtk project.")
                .value(ValueType.TABLE, "properties", PROPERTIES);
        var function = api.function("get_tilemap_info", "Returns a map's grid, background colour and properties.");
        var map = map(function);
        function.results().table("info", "TilemapInfo", "A new table.");
        function.returns(game -> {
            MapInfo info = tilemaps(game).info(map.get());
            Map<String, Object> fields = fieldsOf(info.grid());
            fields.put("name", info.name());
            fields.put("type", info.type());
            fields.put("world_x", info.worldX());
            fields.put("world_y", info.worldY());
            fields.put("background", info.background());
            fields.put("levels", info.levels());
            fields.put("properties", info.properties());
            return game.values().toLua(fields);
        });
    }

    private static void getTilemapLayers(Topic<Game> api) {
        withGrid(api.shape("TilemapLayer", "A layer of a tile map."))
                .integer("index", "Its place among all the map's layers, from 0.")
                .string("name", "Its name.")
                .string("path", "Its name after those of its groups, as in `house/roof`.")
                .string("kind", "`tiles`, `objects`, `image` or `group`.")
                .string("type", CLASS)
                .value(ValueType.BOOLEAN, "visible", "Its own visibility, whatever that of its groups is.")
                .number("opacity", "Its own opacity, from 0 to 1.")
                .value(ValueType.TABLE, "properties", PROPERTIES);
        var function = api.function(
                "get_tilemap_layers",
                "Lists a map's layers from the bottom to the top. A group comes before its layers.");
        var map = map(function);
        function.results().value(ValueType.TABLE, "layers", "A list of tables like that of `get_tilemap_layer`.");
        function.returns(game -> game.values()
                .toLua(tilemaps(game).layers(map.get()).stream()
                        .map(TilemapInfoBindings::fieldsOf)
                        .toList()));
    }

    private static void getTilemapLayer(Topic<Game> api) {
        var function = api.function("get_tilemap_layer", "Returns a layer's settings and properties.");
        var map = map(function);
        var layer = layer(function, map);
        function.results().table("info", "TilemapLayer", "A new table.");
        function.returns(game -> game.values().toLua(fieldsOf(tilemaps(game).layer(map.get(), layer.index(game)))));
    }

    private static Map<String, Object> fieldsOf(LayerInfo layer) {
        Map<String, Object> fields = fieldsOf(layer.grid());
        fields.put("index", layer.index());
        fields.put("name", layer.name());
        fields.put("path", layer.path());
        fields.put("kind", word(layer.kind()));
        fields.put("type", layer.type());
        fields.put("visible", layer.isVisible());
        fields.put("opacity", layer.opacity());
        fields.put("properties", layer.properties());
        return fields;
    }

    private static void getTilemapObjects(Topic<Game> api) {
        api.shape("TilemapObject", "A Tiled object, an LDtk entity, or a tile's collision shape.")
                .integer("id", "Tiled's id, or an entity's number in its level.")
                .string("iid", "An entity's unique id, or an empty string.")
                .string("name", "Its name, or an entity's identifier.")
                .string("type", "Its class in the editor or that of its tile, or an entity's identifier.")
                .string("layer", "Its layer's name. It is empty for a tile's collision shape.")
                .string("shape", "`rectangle`, `ellipse`, `capsule`, `point`, `polygon`, `polyline`, `tile` or `text`.")
                .number(
                        "x y",
                        "Its box's top left corner, also for a tile object. For a polygon or a line, its origin.")
                .number("width height", "Its box's size. On an isometric map, a shape is measured along the grid.")
                .number("rotation", "Its rotation about x, y, in degrees clockwise.")
                .value(ValueType.BOOLEAN, "visible", "Whether the editor shows it.")
                .integer("tile", "The tile that it shows, or 0.")
                .integer("flips", "That tile's flips.")
                .value(
                        ValueType.TABLE,
                        "points",
                        "Its outline, from x, y and before its rotation: `{ x1, y1, x2, y2, ... }`.")
                .string("text", "What a text object says, or an empty string.")
                .value(
                        ValueType.TABLE,
                        "properties",
                        "Its custom properties or fields, with its template's and its tile's.");
        var function = api.function("get_tilemap_objects", "Lists a map's objects or entities.");
        var map = map(function);
        var layer = function.nameOrIndex("layer", LAYER);
        layer.optional("all layers");
        var chosen = new LayerArgument(map, layer);
        function.results().value(ValueType.TABLE, "objects", "A list of tables like that of `find_tilemap_object`.");
        function.returns(game -> game.values()
                .toLua(listOf(
                        layer.isGiven()
                                ? tilemaps(game).objects(map.get(), chosen.index(game))
                                : tilemaps(game).objects(map.get()),
                        tilemaps(game).layers(map.get()))));
    }

    private static void findTilemapObject(Topic<Game> api) {
        var function = api.function("find_tilemap_object", "Returns the first object that has a name or an id.");
        var map = map(function);
        var key = function.nameOrIndex("name", "The object's name or `id`, or an entity's identifier or `iid`.");
        function.results()
                .table("object", "TilemapObject", "A new table, or nil if there is no such object.")
                .orNil();
        function.returns(game -> game.values()
                .toLua(tilemaps(game).objects(map.get()).stream()
                        .filter(object -> key.isString() ? hasName(object, key.get()) : object.id() == key.index())
                        .findFirst()
                        .map(object -> fieldsOf(object, tilemaps(game).layers(map.get())))
                        .orElse(null)));
    }

    private static boolean hasName(MapObject object, String name) {
        return !name.isEmpty() && (object.name().equals(name) || object.iid().equals(name));
    }

    private static List<Map<String, Object>> listOf(List<MapObject> objects, List<LayerInfo> layers) {
        return objects.stream().map(object -> fieldsOf(object, layers)).toList();
    }

    private static Map<String, Object> fieldsOf(MapObject object, List<LayerInfo> layers) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", object.id());
        fields.put("iid", object.iid());
        fields.put("name", object.name());
        fields.put("type", object.type());
        fields.put("layer", object.layer() < 0 ? "" : layers.get(object.layer()).name());
        fields.put("shape", word(object.shape()));
        fields.put("x", object.x());
        fields.put("y", object.y());
        fields.put("width", object.width());
        fields.put("height", object.height());
        fields.put("rotation", object.rotation());
        fields.put("visible", object.isVisible());
        fields.put("tile", object.tile());
        fields.put("flips", object.flips());
        fields.put("points", object.points());
        fields.put("text", object.text());
        fields.put("properties", object.properties());
        return fields;
    }

    private static void getTileInfo(Topic<Game> api) {
        api.shape("TileInfo", "A tile of one of a map's tilesets.")
                .string("tileset", "Its tileset's name.")
                .integer("id", "Its id in the tileset, as the editor shows it.")
                .string("type", CLASS)
                .integer("width height", "Its image's size, in pixels.")
                .value(ValueType.TABLE, "shapes", "Its collision shapes, as objects in pixels from its top left.")
                .value(ValueType.TABLE, "properties", PROPERTIES);
        var function = api.function("get_tile_info", "Returns a tile's class, properties and collision shapes.");
        var map = map(function);
        var tile = function.integer("tile", "The tile's number.");
        function.results()
                .table("info", "TileInfo", "A new table, or nil for 0 and for a number that no tileset has.")
                .orNil();
        function.returns(game -> game.values()
                .toLua(tilemaps(game)
                        .tileInfo(map.get(), tile.get())
                        .map(TilemapInfoBindings::fieldsOf)
                        .orElse(null)));
    }

    private static Map<String, Object> fieldsOf(MapTile tile) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("tileset", tile.tileset());
        fields.put("id", tile.id());
        fields.put("type", tile.type());
        fields.put("width", tile.width());
        fields.put("height", tile.height());
        fields.put("shapes", listOf(tile.shapes(), List.of()));
        fields.put("properties", tile.properties());
        return fields;
    }
}
