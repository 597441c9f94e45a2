package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.BODY;

import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import dev.rille.runtime.tilemap.TilemapBodies;
import java.util.Arrays;
import java.util.List;
import org.luaj.vm2.LuaValue;

final class TilemapBodyBindings {
    private static final String EXAMPLE = """
            local star = load_texture("assets/sprites/star.png")
            local width, height = get_texture_size(star)
            local map = create_tilemap(star, width, height)
            set_tiles(map, "tiles", { { 1, 0, 0, 0, 1 }, { 1, 0, 0, 0, 1 }, { 1, 1, 1, 1, 1 } })

            local ground = create_body_tilemap(map, "tiles")
            set_body_friction(ground, 0.8)
            create_body_circle(300, 50, 20)

            function draw()
              draw_tilemap(map)
              draw_physics()
            end
            """;

    private TilemapBodyBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "tilemap-bodies",
                "Bodies for tile maps",
                "One static body can stand for a whole layer of a tile map. It has the merged outline of the layer's tiles or objects.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        createBodyTilemap(api);
        return api;
    }

    private static void createBodyTilemap(Topic<Game> api) {
        Options options = api.options(
                "SolidTiles",
                "Chooses what is solid in a layer. A tile or an object must pass every test that you give.");
        Option tiles = options.list("tiles", "A list of the tile numbers that are solid.")
                .optional("all tiles");
        Option values = options.list("values", "A list of the numbers that are solid in an LDtk IntGrid layer.")
                .optional("all but 0");
        Option type = options.string(
                        "type", "The class that a tile or an object must have, or an LDtk entity's identifier.")
                .optional("any");
        Option property = options.string(
                        "property", "A custom property that a tile or an object must have, with any value but false.")
                .optional("none");
        Option outline = options.string(
                        "outline",
                        "The shape of each tile: `\"cells\"` for its whole cell, `\"shapes\"` for its collision shapes, or `\"auto\"` for its collision shapes if it has any.")
                .optional("`\"auto\"`");

        var function = api.function(
                "create_body_tilemap",
                "Creates a static body from a layer of a tile map. The body follows `set_tile` and edits of the map's file, and is destroyed with the map.");
        var map = TilemapParameters.map(function);
        var layer = TilemapParameters.layer(function, map).layer();
        function.options("solid", options, "What is solid. By default, every tile and every object is.")
                .orEmpty();
        function.returnsHandle(
                "body", BODY, "The new body. Its position is the map's top left corner, at 0, 0.", game -> {
                    SolidTiles solid = SolidTiles.ALL;
                    solid = tiles.isGiven() ? solid.withTiles(wholeNumbers(tiles)) : solid;
                    solid = values.isGiven() ? solid.withValues(wholeNumbers(values)) : solid;
                    solid = type.isGiven() ? solid.withType(type.text()) : solid;
                    solid = property.isGiven() ? solid.withProperty(property.text()) : solid;
                    solid = outline.isGiven() ? solid.withOutline(outline.word(TileOutline.class)) : solid;
                    TilemapBodies bodies = game.services().tilemapBodies();
                    return layer.isString()
                            ? bodies.create(map.get(), layer.get(), solid)
                            : bodies.create(map.get(), layer.index(), solid);
                });
    }

    private static List<Integer> wholeNumbers(Option option) {
        long[] numbers = option.list().handles();
        if (numbers.length == 0 && !option.value().next(LuaValue.NIL).isnil(1)) {
            throw option.error("a list of numbers expected, as in { 1, 2 }");
        }
        return Arrays.stream(numbers)
                .mapToObj(number -> (int) Math.max(-1, Math.min(Integer.MAX_VALUE, number)))
                .toList();
    }
}
