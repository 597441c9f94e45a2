package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.BODY;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.tilemap.TilemapBodies;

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
    private static final String LAYER = "The layer's name, or a path through its groups such as `house/walls`.";

    private TilemapBodyBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "tilemap-bodies",
                "Bodies and boxes for tile maps",
                "One static body can stand for a whole layer of a tile map. It has the merged outline of the layer's tiles or objects. A game without physics can put a layer's cells into a box world.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        SolidTilesOptions solid = new SolidTilesOptions(api);
        createBodyTilemap(api, solid);
        addTilemapBoxes(api, solid);
        removeTilemapBoxes(api);
        return api;
    }

    private static void createBodyTilemap(Topic<Game> api, SolidTilesOptions solid) {
        var function = api.function(
                "create_body_tilemap",
                "Creates a static body from a layer of a tile map. The body follows `set_tile` and edits of the map's file, and is destroyed with the map.");
        var map = TilemapParameters.map(function);
        var layer = TilemapParameters.layer(function, map).layer();
        function.options("solid", solid.options, "What is solid. By default, every tile and every object is.")
                .orEmpty();
        function.returnsHandle(
                "body", BODY, "The new body. Its position is the map's top left corner, at 0, 0.", game -> {
                    TilemapBodies bodies = game.services().tilemapBodies();
                    return layer.isString()
                            ? bodies.create(map.get(), layer.get(), solid.get())
                            : bodies.create(map.get(), layer.index(), solid.get());
                });
    }

    private static void addTilemapBoxes(Topic<Game> api, SolidTilesOptions solid) {
        var function = api.function(
                "add_tilemap_boxes",
                "Makes each filled cell of an orthogonal map's layer a box, whose item is a `TileCell`. The boxes follow `set_tile` and edits of the map's file.");
        var world = BoxWorldBindings.world(function);
        var map = TilemapParameters.map(function);
        var layer = function.string("layer", LAYER);
        function.options("solid", solid.options, "Which cells become boxes. By default, all filled cells do.")
                .orEmpty();
        var x = function.number("x", "Where the map's left edge is drawn.").orElse(0);
        var y = function.number("y", "Where the map's top edge is drawn.").orElse(0);
        function.does(
                game -> game.boxes().addTiles(world.get(), map.get(), layer.get(), solid.get(), x.exact(), y.exact()));
    }

    private static void removeTilemapBoxes(Topic<Game> api) {
        var function = api.function(
                "remove_tilemap_boxes", "Takes a map's layer out of a box world. Destroying the map does that too.");
        var world = BoxWorldBindings.world(function);
        var map = TilemapParameters.map(function);
        var layer = function.string("layer", LAYER);
        function.does(game -> game.services().boxWorlds().removeTiles(world.get(), map.get(), layer.get()));
    }
}
