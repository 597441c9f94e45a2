package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.BoxWorldBindings.world;
import static dev.rille.lua.internal.binding.BoxWorldBindings.worlds;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.api.ValueType;

/** The queries on the page of box worlds. */
final class BoxQueryBindings {
    private static final String FOUND = "A new list of the items, in the order in which they were added.";

    private BoxQueryBindings() {}

    static void declare(Topic<Game> api) {
        getBoxes(api);
        getBoxesAt(api);
        getBoxesIn(api);
        raycastBoxes(api);
    }

    private static void getBoxes(Topic<Game> api) {
        var function = api.function("get_boxes", "Returns all items that have a box, except the cells of tile maps.");
        var world = world(function);
        var filter = queryFilter(function);
        function.results().value(ValueType.TABLE, "items", FOUND);
        function.returns(game -> BoxResults.items(game, worlds(game).all(world.get()), filter.get()));
    }

    private static void getBoxesAt(Topic<Game> api) {
        var function = api.function(
                "get_boxes_at",
                "Returns the items whose boxes hold a point. A box's right and bottom edges lie outside it.");
        var world = world(function);
        var x = function.number("x", "The point.");
        var y = function.number("y", "The point.");
        var filter = queryFilter(function);
        function.results().value(ValueType.TABLE, "items", FOUND);
        function.returns(
                game -> BoxResults.items(game, worlds(game).at(world.get(), x.exact(), y.exact()), filter.get()));
    }

    private static void getBoxesIn(Topic<Game> api) {
        var function = api.function(
                "get_boxes_in",
                "Returns the items whose boxes overlap a rectangle. Boxes that only touch it do not count.");
        var world = world(function);
        var x = function.number("x", "The rectangle's left edge.");
        var y = function.number("y", "The rectangle's top edge.");
        var width = function.number("width", "The rectangle's width.");
        var height = function.number("height", "The rectangle's height.");
        var filter = queryFilter(function);
        function.results().value(ValueType.TABLE, "items", FOUND);
        function.returns(game -> BoxResults.items(
                game, worlds(game).in(world.get(), x.exact(), y.exact(), width.exact(), height.exact()), filter.get()));
    }

    private static void raycastBoxes(Topic<Game> api) {
        var function = api.function("raycast_boxes", "Returns where a segment hits boxes, the nearest first.");
        var world = world(function);
        var x1 = function.number("x1", "The segment's start.");
        var y1 = function.number("y1", "The segment's start.");
        var x2 = function.number("x2", "The segment's end.");
        var y2 = function.number("y2", "The segment's end.");
        var filter = queryFilter(function);
        function.results().value(ValueType.TABLE, "hits", "A new list with a `BoxHit` for each box.");
        function.returns(game -> BoxResults.hits(
                game, worlds(game).raycast(world.get(), x1.exact(), y1.exact(), x2.exact(), y2.exact()), filter.get()));
    }

    private static ValueArgument queryFilter(Declaration<Game> function) {
        return function.callback("filter", "BoxFilter", "Chooses which items to return.")
                .optional("all items");
    }
}
