package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TilemapParameters.flips;
import static dev.rille.lua.internal.binding.TilemapParameters.layer;
import static dev.rille.lua.internal.binding.TilemapParameters.map;
import static dev.rille.lua.internal.binding.TilemapParameters.tilemaps;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;
import static dev.rille.runtime.handle.HandleKind.TILEMAP;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.Vector2Argument;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.TilemapLayout;
import java.util.List;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

final class TilemapBindings {
    private static final String EXAMPLE = """
            local star = load_texture("assets/sprites/star.png")
            local width, height = get_texture_size(star)
            local map = create_tilemap(star, width, height, { columns = 8, rows = 6 })
            set_tiles(map, "tiles", { { 1, 1, 1 }, { 1, 0, 1 } })

            function update(frame)
              local column, row = pixel_to_cell(map, frame.mouse.x, frame.mouse.y)
              if get_tile(map, "tiles", column, row) ~= 0 then
                set_tile(map, "tiles", column, row, 1, TILE_FLIP_Y)
              end
            end

            function draw()
              draw_tilemap(map)
            end
            """;

    private TilemapBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "tilemaps",
                "Tile maps",
                "A tile map comes from Tiled or LDtk, or is made in code. Positions are in pixels from the top left of its picture.");
        api.seeAlso("Tile maps", "tilemaps.md");
        api.example(EXAMPLE);
        loadTilemap(api);
        createTilemap(api);
        destroyTilemap(api);
        resetTilemap(api);
        getTilemapSize(api);
        setTilemapFilter(api);
        getTilemapFilter(api);
        drawTilemap(api);
        drawTilemapLayer(api);
        drawTile(api);
        setTilemapLayerVisible(api);
        setTilemapLayerOpacity(api);
        TileBindings.declareIn(api);
        TilemapInfoBindings.declareIn(api);
        return api;
    }

    private static void loadTilemap(Topic<Game> api) {
        var function = api.function(
                "load_tilemap",
                "Loads a map from Tiled or a level from LDtk. Loading the same one again returns the same handle.");
        var path = function.string("path", "The path of a `.tmx`, `.tmj`, `.json` or `.ldtk` file.");
        var level = function.string("level", "The name of an LDtk level.").optional("the first");
        function.returnsHandle(
                "map",
                TILEMAP,
                "The map, or a checkered stand-in if it cannot be loaded.",
                game -> tilemaps(game).load(path.get(), level.isGiven() ? level.get() : ""));
    }

    private static void createTilemap(Topic<Game> api) {
        Options layout = api.options("TilemapLayout", "How `create_tilemap` lays out a map.");
        Option columns = layout.integer("columns", "The number of columns.").optional("no limit");
        Option rows = layout.integer("rows", "The number of rows.").optional("no limit");
        Option layers = layout.list("layers", "The names of the layers, from the bottom to the top.")
                .optional("one layer, named `tiles`");
        Option margin = layout.integer("margin", "The pixels before the texture's first tile.")
                .orElse(0);
        Option spacing = layout.integer("spacing", "The pixels between the texture's tiles.")
                .orElse(0);
        Option orientation =
                layout.string("orientation", TilemapInfoBindings.ORIENTATIONS).optional("`orthogonal`");
        Option cellWidth =
                layout.integer("cell_width", "A cell's width, in pixels.").optional("a tile's width");
        Option cellHeight =
                layout.integer("cell_height", "A cell's height, in pixels.").optional("a tile's height");
        Option hexSide = layout.integer("hex_side", "The length of a hexagon's straight side, in pixels.")
                .orElse(0);
        Option byColumn = layout.bool("stagger_columns", "Whether columns are shifted, and not rows.")
                .orElse(false);
        Option even = layout.bool("stagger_even", "Whether the even ones are shifted, and not the odd.")
                .orElse(false);
        var function = api.function("create_tilemap", "Creates an empty map.");
        var texture = function.handle("texture", TEXTURE, "The tileset. Its tiles count from 1, row by row.");
        var width = function.integer("tile_width", "A tile's width in the texture, in pixels.");
        var height = function.integer("tile_height", "A tile's height in the texture, in pixels.");
        function.options("layout", layout, "The map's size, layers and grid.").orEmpty();
        function.returnsHandle("map", TILEMAP, "The new map.", game -> {
            TilemapLayout chosen = new TilemapLayout(width.get(), height.get())
                    .gaps(margin.integer(), spacing.integer())
                    .cells(
                            orientation.isGiven() ? orientation.word(MapOrientation.class) : MapOrientation.ORTHOGONAL,
                            cellWidth.isGiven() ? cellWidth.integer() : width.get(),
                            cellHeight.isGiven() ? cellHeight.integer() : height.get())
                    .stagger(byColumn.bool(), even.bool())
                    .hexSide(hexSide.integer());
            if (columns.isGiven() != rows.isGiven()) {
                throw (rows.isGiven() ? columns : rows).error("a map needs both columns and rows, or neither");
            }
            if (columns.isGiven()) {
                chosen.size(columns.integer(), rows.integer());
            }
            return tilemaps(game).create(texture.get(), layers.isGiven() ? chosen.layers(names(layers)) : chosen);
        });
    }

    private static List<String> names(Option list) {
        return IntStream.rangeClosed(1, list.value().rawlen())
                .mapToObj(i -> {
                    LuaValue name = list.value().rawget(i);
                    if (name.type() != LuaValue.TSTRING) {
                        throw list.error("item " + i + " is not a string");
                    }
                    return LuaText.decode(name.checkstring());
                })
                .toList();
    }

    private static void destroyTilemap(Topic<Game> api) {
        var function = api.function("destroy_tilemap", "Destroys a map.");
        var map = map(function);
        function.does(game -> tilemaps(game).destroy(map.get()));
    }

    private static void resetTilemap(Topic<Game> api) {
        var function = api.function(
                "reset_tilemap",
                "Undoes the game's changes to a map's cells and layers, as when a level starts again.");
        var map = map(function);
        function.does(game -> tilemaps(game).reset(map.get()));
    }

    private static void getTilemapSize(Topic<Game> api) {
        var function = api.function("get_tilemap_size", "Returns the size of the picture that the editor exports.");
        var map = map(function);
        function.results().integer("width height", "The size, in pixels.");
        function.returns(game ->
                Results.numbers(tilemaps(game).width(map.get()), tilemaps(game).height(map.get())));
    }

    private static void setTilemapFilter(Topic<Game> api) {
        var function = api.function(
                "set_tilemap_filter",
                "Sets how a map's images are sampled when it is scaled or rotated. By default they stay crisp.");
        var map = map(function);
        var filter = function.choice("filter", TextureBindings.FILTERS, "A `TEXTURE_FILTER_` constant.");
        function.does(game -> tilemaps(game).setFilter(map.get(), filter.get()));
    }

    private static void getTilemapFilter(Topic<Game> api) {
        var function = api.function("get_tilemap_filter", "Returns how a map's images are sampled.");
        var map = map(function);
        function.returnsInteger(
                "filter",
                "A `TEXTURE_FILTER_` constant.",
                game -> TextureBindings.FILTERS.numberOf(tilemaps(game).filter(map.get())));
    }

    private static Vector2Argument corner(Declaration<Game> function) {
        return function.vector2("x", "y", "The position of the map's top left corner, in pixels.")
                .orElse(0);
    }

    private static void drawTilemap(Topic<Game> api) {
        var function = api.function(
                "draw_tilemap",
                "Draws every visible layer: tiles, images and tile objects. Parallax applies under a camera or another transform.");
        var map = map(function);
        var at = corner(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> tilemaps(game).draw(map.get(), at.x(), at.y(), tint.get()));
    }

    private static void drawTilemapLayer(Topic<Game> api) {
        var function = api.function(
                "draw_tilemap_layer",
                "Draws one layer, even a hidden one. For a group, it draws the visible layers in it.");
        var map = map(function);
        var layer = layer(function, map);
        var at = corner(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> tilemaps(game).drawLayer(map.get(), layer.index(game), at.x(), at.y(), tint.get()));
    }

    private static void drawTile(Topic<Game> api) {
        var function = api.function("draw_tile", "Draws one of a map's tiles anywhere. An animated tile plays.");
        var map = map(function);
        var tile = function.integer("tile", "The tile's number. 0 draws nothing.");
        var at = function.vector2("x", "y", "The position of the tile's top left corner, in pixels.");
        var flips = flips(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> tilemaps(game).drawTile(map.get(), tile.get(), at.x(), at.y(), flips.get(), tint.get()));
    }

    private static void setTilemapLayerVisible(Topic<Game> api) {
        var function = api.function("set_tilemap_layer_visible", "Shows or hides a layer or a group.");
        var map = map(function);
        var layer = layer(function, map);
        var visible = function.bool("visible", "Whether `draw_tilemap` draws it.");
        function.does(game -> tilemaps(game).setLayerVisible(map.get(), layer.index(game), visible.get()));
    }

    private static void setTilemapLayerOpacity(Topic<Game> api) {
        var function = api.function("set_tilemap_layer_opacity", "Sets the opacity of a layer or a group.");
        var map = map(function);
        var layer = layer(function, map);
        var opacity = function.number("opacity", "From 0 for invisible to 1 for opaque.");
        function.does(game -> tilemaps(game).setLayerOpacity(map.get(), layer.index(game), opacity.get()));
    }
}
