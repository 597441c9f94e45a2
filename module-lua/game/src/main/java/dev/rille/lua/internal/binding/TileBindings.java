package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TilemapParameters.flips;
import static dev.rille.lua.internal.binding.TilemapParameters.layer;
import static dev.rille.lua.internal.binding.TilemapParameters.map;
import static dev.rille.lua.internal.binding.TilemapParameters.tilemaps;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.binding.TilemapParameters.LayerArgument;
import dev.rille.runtime.tilemap.Tilemaps;
import org.joml.Vector2f;
import org.joml.Vector2i;
import org.luaj.vm2.LuaValue;

/** The functions for the cells of tile maps. */
final class TileBindings {
    private TileBindings() {}

    static void declareIn(Topic<Game> api) {
        getTile(api);
        setTile(api);
        setTiles(api);
        getCellValue(api);
        setCellValue(api);
        pixelToCell(api);
        cellToPixel(api);
        api.constant("TILE_FLIP_X", Tilemaps.FLIP_X, "Mirrors a tile from left to right.");
        api.constant("TILE_FLIP_Y", Tilemaps.FLIP_Y, "Mirrors a tile from top to bottom.");
        api.constant(
                "TILE_FLIP_DIAGONAL",
                Tilemaps.FLIP_DIAGONAL,
                "Swaps a tile's x and y before the other flips. With `TILE_FLIP_X`, that is a quarter turn clockwise. On a hexagonal map it turns the tile by 60 degrees instead.");
        api.constant("TILE_TURN_120", Tilemaps.TURN_120, "Turns a tile of a hexagonal map by 120 degrees.");
    }

    private static IntegerArgument column(Declaration<Game> function) {
        return function.integer("column", "The cell's column, counted from 0.");
    }

    private static IntegerArgument row(Declaration<Game> function) {
        return function.integer("row", "The cell's row, counted from 0.");
    }

    private static void getTile(Topic<Game> api) {
        var function =
                api.function("get_tile", "Returns the tile in a cell. Of LDtk's stacked tiles it is the topmost.");
        var map = map(function);
        var layer = layer(function, map);
        var column = column(function);
        var row = row(function);
        function.results()
                .integer("tile", "The tile's number, or 0 if the cell is empty or outside the map.")
                .integer("flips", "A sum of `TILE_` constants.");
        function.returns(game -> {
            int index = layer.index(game);
            return Results.numbers(
                    tilemaps(game).tile(map.get(), index, column.get(), row.get()),
                    tilemaps(game).flips(map.get(), index, column.get(), row.get()));
        });
    }

    private static void setTile(Topic<Game> api) {
        var function = api.function(
                "set_tile", "Puts a tile in a cell. The change shows in the whole frame, even in earlier draws.");
        var map = map(function);
        var layer = layer(function, map);
        var column = column(function);
        var row = row(function);
        var tile = function.integer("tile", "The tile's number, or 0 to empty the cell.");
        var flips = flips(function);
        function.does(game ->
                tilemaps(game).setTile(map.get(), layer.index(game), column.get(), row.get(), tile.get(), flips.get()));
    }

    private static void setTiles(Topic<Game> api) {
        var function = api.function("set_tiles", "Puts tiles in a rectangle of cells.");
        var map = map(function);
        var layer = layer(function, map);
        var tiles = function.table("tiles", "", "A list of rows, each a list of tiles' numbers. 0 empties a cell.");
        var column = function.integer("column", "The column of each row's first tile.")
                .orElse(0);
        var row = function.integer("row", "The row of the first list.").orElse(0);
        function.does(game -> {
            int index = layer.index(game);
            for (int y = 0; y < tiles.get().rawlen(); y++) {
                LuaValue line = tiles.get().rawget(y + 1);
                if (!line.istable()) {
                    throw tiles.error("item " + (y + 1) + " is not a list of tiles");
                }
                for (int x = 0; x < line.rawlen(); x++) {
                    LuaValue tile = line.rawget(x + 1);
                    if (tile.type() != LuaValue.TNUMBER || tile.toint() < 0 || tile.toint() != tile.todouble()) {
                        throw tiles.error("item " + (x + 1) + " of list " + (y + 1) + " is not a tile's number");
                    }
                    tilemaps(game).setTile(map.get(), index, column.get() + x, row.get() + y, tile.toint(), 0);
                }
            }
        });
    }

    private static void getCellValue(Topic<Game> api) {
        var function = api.function("get_cell_value", "Returns the number in a cell of an LDtk IntGrid layer.");
        var map = map(function);
        var layer = layer(function, map);
        var column = column(function);
        var row = row(function);
        function.returnsInteger(
                "value",
                "The number, or 0 if the cell is empty or outside the map.",
                game -> tilemaps(game).value(map.get(), layer.index(game), column.get(), row.get()));
    }

    private static void setCellValue(Topic<Game> api) {
        var function = api.function(
                "set_cell_value", "Sets the number in a cell of an LDtk IntGrid layer. Its tiles stay as they are.");
        var map = map(function);
        var layer = layer(function, map);
        var column = column(function);
        var row = row(function);
        var value = function.integer("value", "The number, or 0 to empty the cell.");
        function.does(
                game -> tilemaps(game).setValue(map.get(), layer.index(game), column.get(), row.get(), value.get()));
    }

    private static LayerArgument gridLayer(Declaration<Game> function, HandleArgument map) {
        return new LayerArgument(
                map,
                function.nameOrIndex("layer", "A layer whose offset and grid to use. -1 is the map's own grid.")
                        .orElse(Tilemaps.MAP_GRID));
    }

    private static void pixelToCell(Topic<Game> api) {
        var function = api.function("pixel_to_cell", "Returns the cell that holds a point, in any orientation.");
        var map = map(function);
        var at = function.vector2("x", "y", "The point, in pixels from the map's top left corner.");
        var layer = gridLayer(function, map);
        Vector2i cell = new Vector2i();
        function.results().integer("column row", "The cell, which may be outside the map.");
        function.returns(game -> {
            tilemaps(game).cellAt(map.get(), layer.index(game), at.x(), at.y(), cell);
            return Results.numbers(cell.x, cell.y);
        });
    }

    private static void cellToPixel(Topic<Game> api) {
        var function = api.function("cell_to_pixel", "Returns the centre of a cell, in any orientation.");
        var map = map(function);
        var column = column(function);
        var row = row(function);
        var layer = gridLayer(function, map);
        Vector2f centre = new Vector2f();
        function.results().number("x y", "The centre, in pixels from the map's top left corner.");
        function.returns(game -> {
            tilemaps(game).cellCenter(map.get(), layer.index(game), column.get(), row.get(), centre);
            return Results.numbers(centre.x, centre.y);
        });
    }
}
