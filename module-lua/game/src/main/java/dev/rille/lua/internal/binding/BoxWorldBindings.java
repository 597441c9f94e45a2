package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.BOX_WORLD;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.collision.Box;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.collision.Move;
import dev.rille.runtime.collision.MoveFilter;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

final class BoxWorldBindings {
    private static final String EXAMPLE = """
            local world = create_box_world()
            local hero, wall = { x = 100, y = 280 }, {}
            add_box(world, hero, hero.x, hero.y, 40, 40)
            add_box(world, wall, 400, 200, 10, 200)

            function update(frame)
              hero.x, hero.y = move_box(world, hero, frame.mouse.x, frame.mouse.y)
              for _, item in ipairs(get_boxes(world)) do
                local x, y, width, height = get_box(world, item)
                draw_rectangle(x, y, width, height, item == hero and COLOR_GOLD or COLOR_GRAY)
              end
            end
            """;

    private BoxWorldBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "box-worlds",
                "Box worlds",
                "A box world moves boxes without physics. A move tests its whole path, so a fast box cannot jump over a thin one. Each box belongs to an item, which is usually one of the game's own tables.");
        api.seeAlso("Collision", "collision.md");
        api.example(EXAMPLE);
        createBoxWorld(api);
        destroyBoxWorld(api);
        addBox(api);
        setBox(api);
        removeBox(api);
        getBox(api);
        move(
                api.function(
                        "move_box",
                        "Moves an item's box towards a goal, and returns where it ends up and what it met."),
                BoxWorlds::move);
        move(
                api.function("check_box_move", "Returns what `move_box` would return, and leaves the box where it is."),
                BoxWorlds::check);
        BoxQueryBindings.declare(api);
        BoxTypes.declare(api);
        return api;
    }

    private static void createBoxWorld(Topic<Game> api) {
        api.function("create_box_world", "Creates an empty box world.")
                .returnsHandle(
                        "world",
                        BOX_WORLD,
                        "The new world.",
                        game -> worlds(game).create());
    }

    private static void destroyBoxWorld(Topic<Game> api) {
        var function = api.function("destroy_box_world", "Destroys a box world and its boxes.");
        var world = world(function);
        function.does(game -> game.boxes().destroy(world.get()));
    }

    private static void addBox(Topic<Game> api) {
        var function =
                api.function("add_box", "Gives an item a box. It replaces any box that the item has in this world.");
        var world = world(function);
        var item =
                function.any("item", "What the box belongs to: a table, or any other value that can be a table's key.");
        var x = function.number("x", "The left edge.");
        var y = function.number("y", "The top edge.");
        var width = function.number("width", "The width, at least 0.001.");
        var height = function.number("height", "The height, at least 0.001.");
        function.does(game -> {
            if (!item.get().isvalidkey()) {
                throw item.error("it cannot be " + (item.get().isnil() ? "nil" : "NaN"));
            }
            game.boxes().add(world.get(), item.get(), x.exact(), y.exact(), width.exact(), height.exact());
        });
    }

    private static void setBox(Topic<Game> api) {
        var function = api.function("set_box", "Sets the position and size of an item's box. Nothing collides.");
        var world = world(function);
        var item = item(function);
        var x = function.number("x", "The left edge.");
        var y = function.number("y", "The top edge.");
        var width = function.number("width", "The width.").optional("unchanged");
        var height = function.number("height", "The height.").optional("unchanged");
        function.does(game -> {
            Box box = boxOf(game, world, item);
            if (box == null) {
                throw item.error("it has no box in this world");
            }
            double newWidth = width.isGiven() ? width.exact() : box.width();
            double newHeight = height.isGiven() ? height.exact() : box.height();
            worlds(game).put(world.get(), box.item(), x.exact(), y.exact(), newWidth, newHeight);
        });
    }

    private static void removeBox(Topic<Game> api) {
        var function = api.function("remove_box", "Removes an item's box.");
        var world = world(function);
        var item = item(function);
        function.returnsBoolean(
                "removed", "False if the item had no box.", game -> game.boxes().remove(world.get(), item.get()));
    }

    private static void getBox(Topic<Game> api) {
        var function = api.function("get_box", "Returns an item's box, or only nil if it has none in this world.");
        var world = world(function);
        var item = item(function);
        function.results()
                .number("x", "The left edge, or nil.")
                .orNil()
                .number("y", "The top edge.")
                .number("width height", "The size.");
        function.returns(game -> {
            Box box = boxOf(game, world, item);
            return box == null ? LuaValue.NIL : Results.numbers(box.x(), box.y(), box.width(), box.height());
        });
    }

    private interface Movement {
        Move make(BoxWorlds worlds, long world, Object item, double x, double y, MoveFilter filter);
    }

    private static void move(Declaration<Game> function, Movement movement) {
        var world = world(function);
        var item = item(function);
        var x = function.number("x", "The goal of the left edge.");
        var y = function.number("y", "The goal of the top edge.");
        var filter = function.callback("filter", "MoveFilter", "Chooses what happens at each box that is met.")
                .optional("slide along every box");
        function.results()
                .number("x y", "Where the top left corner ends up.")
                .value(
                        ValueType.TABLE,
                        "collisions",
                        "A new list with a `BoxCollision` for each box that was met, in order.");
        function.returns(game -> {
            LuaValue moving = item.get();
            Object known = game.boxes().find(world.get(), moving);
            MoveFilter chooser = BoxResults.filter(game, moving, filter.get());
            Move move = movement.make(worlds(game), world.get(), known, x.exact(), y.exact(), chooser);
            return LuaValue.varargsOf(
                    LuaValue.valueOf(move.x()),
                    LuaValue.valueOf(move.y()),
                    BoxResults.collisions(game, moving, move.collisions()));
        });
    }

    static HandleArgument world(Declaration<Game> function) {
        return function.handle("world", BOX_WORLD, "The box world.");
    }

    private static ValueArgument item(Declaration<Game> function) {
        return function.any("item", "The item.");
    }

    private static @Nullable Box boxOf(Game game, HandleArgument world, ValueArgument item) {
        return worlds(game).get(world.get(), game.boxes().find(world.get(), item.get()));
    }

    static BoxWorlds worlds(Game game) {
        return game.services().boxWorlds();
    }
}
