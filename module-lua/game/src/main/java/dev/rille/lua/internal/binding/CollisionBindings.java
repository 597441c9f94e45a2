package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.collision.Separation;
import dev.rille.runtime.collision.ShapeHit;
import org.luaj.vm2.LuaValue;

final class CollisionBindings {
    private static final String EXAMPLE = """
            local rock = { 300, 200, 520, 260, 380, 420 }
            local ball = { x = 0, y = 0, radius = 30 }

            function update(frame)
              ball.x, ball.y = frame.mouse.x, frame.mouse.y
              local normal_x, normal_y, depth = get_separation(ball, rock)
              if depth then ball.x, ball.y = ball.x + normal_x * depth, ball.y + normal_y * depth end
              draw_polygon(rock, COLOR_GRAY)
              draw_circle(ball.x, ball.y, ball.radius, COLOR_GOLD)
            end
            """;

    private CollisionBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "collision",
                "Collision tests",
                "A shape is any table with the right fields. A point has `x` and `y`. A box also has `width` and `height`, and a circle has `radius`. A segment has `x1`, `y1`, `x2` and `y2`. A polygon is a list of corners, or has that list as `points`. An object of a tile map is a shape too.");
        api.seeAlso("Collision", "collision.md");
        api.example(EXAMPLE);
        checkCollision(api);
        getSeparation(api);
        raycastShape(api);
        return api;
    }

    private static void checkCollision(Topic<Game> api) {
        var function = api.function(
                "check_collision",
                "Returns whether two shapes overlap. Boxes, circles and polygons that only touch do not.");
        var a = new ShapeArgument(function, "a", "The first shape.");
        var b = new ShapeArgument(function, "b", "The second shape.");
        function.returnsBoolean(
                "overlaps", "True if they overlap.", game -> a.get().overlaps(b.get()));
    }

    private static void getSeparation(Topic<Game> api) {
        var function = api.function(
                "get_separation",
                "Returns the shortest way to move one shape out of another, or only nil if they do not overlap.");
        var a = new ShapeArgument(function, "a", "The shape to move.");
        var b = new ShapeArgument(function, "b", "The shape that stays.");
        function.results()
                .number("normal_x", "The x of the direction, which has a length of 1. Nil if they do not overlap.")
                .orNil()
                .number("normal_y", "The y of the direction.")
                .number("depth", "How far to move.");
        Separation out = new Separation();
        function.returns(game -> a.get().overlaps(b.get(), out)
                ? Results.numbers(out.normalX(), out.normalY(), out.depth())
                : LuaValue.NIL);
    }

    private static void raycastShape(Topic<Game> api) {
        var function = api.function(
                "raycast_shape",
                "Returns where a segment enters a shape, or only nil if it misses. A segment that starts inside hits at its start.");
        var shape = new ShapeArgument(function, "shape", "The shape.");
        var x1 = function.number("x1", "The segment's start.");
        var y1 = function.number("y1", "The segment's start.");
        var x2 = function.number("x2", "The segment's end.");
        var y2 = function.number("y2", "The segment's end.");
        function.results()
                .number("x", "The x of the point that was hit, or nil.")
                .orNil()
                .number("y", "The y of the point that was hit.")
                .number(
                        "normal_x normal_y",
                        "The surface's normal, with a length of 1. It is 0, 0 if the segment starts inside.")
                .number("fraction", "How far along the segment the point lies, from 0 to 1.");
        ShapeHit hit = new ShapeHit();
        function.returns(game -> shape.get().raycast(x1.exact(), y1.exact(), x2.exact(), y2.exact(), hit)
                ? Results.numbers(hit.x(), hit.y(), hit.normalX(), hit.normalY(), hit.fraction())
                : LuaValue.NIL);
    }
}
