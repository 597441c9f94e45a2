package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.shape.Anchor;
import dev.rille.runtime.shape.Shapes;
import java.util.List;

final class ShapeBindings {
    private static final List<Anchor> ANCHORS = List.of(Anchor.values());

    private ShapeBindings() {}

    /** Draws a shape in its box. The arguments from {@code next} on are the shape's own. */
    private interface Boxed {
        void draw(
                Shapes shapes,
                float left,
                float top,
                float width,
                float height,
                float thickness,
                long color,
                CheckedArguments args);
    }

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Shapes");
        declareBoxed(
                api,
                "rectangle",
                "a rectangle",
                List.of("width", "height"),
                Anchor.TOP_LEFT,
                (shapes, left, top, width, height, thickness, color, args) -> {
                    if (thickness == 0) {
                        shapes.drawRectangle(left, top, width, height, color);
                    } else {
                        shapes.drawRoundedRectangle(left, top, width, height, 0, thickness, color);
                    }
                });
        declareBoxed(
                api,
                "rounded_rectangle",
                "a rectangle with round corners",
                List.of("width", "height", "radius"),
                Anchor.TOP_LEFT,
                (shapes, left, top, width, height, thickness, color, args) ->
                        shapes.drawRoundedRectangle(left, top, width, height, args.real(5), thickness, color));
        declareBoxed(api, "circle", "a circle", List.of("radius"), Anchor.CENTER, ShapeBindings::ellipse);
        declareBoxed(
                api, "ellipse", "an ellipse", List.of("radius_x", "radius_y"), Anchor.CENTER, ShapeBindings::ellipse);
        declareBoxed(
                api,
                "arc",
                "a slice of a circle, between angles that go clockwise from the right",
                List.of("radius", "from", "to"),
                Anchor.CENTER,
                (shapes, left, top, width, height, thickness, color, args) -> shapes.drawArc(
                        left + width / 2,
                        top + height / 2,
                        width / 2,
                        height / 2,
                        args.real(4),
                        args.real(5),
                        thickness,
                        color));
        api.function("draw_gradient", "Fills a rectangle with a blend from top to bottom, or from left to right.")
                .number("x", "y", "width", "height")
                .color("from")
                .color("to")
                .bool("horizontal")
                .optional()
                .integer("anchor")
                .optional()
                .does((game, args) -> {
                    Anchor anchor = args.choice(8, ANCHORS);
                    shapes(game)
                            .drawGradient(
                                    anchor.left(args.real(1), args.real(3)),
                                    anchor.top(args.real(2), args.real(4)),
                                    args.real(3),
                                    args.real(4),
                                    args.handle(5),
                                    args.handle(6),
                                    args.bool(7));
                });
        declarePointed(api);
        api.choices("ANCHOR_", Anchor.class, "The point of a shape's box that its x and y give:");
        return api;
    }

    /** Declares the filled and the outlined form. A centred shape is given by radii, and the others by their size. */
    private static void declareBoxed(
            Topic<Game> api, String name, String noun, List<String> measures, Anchor usual, Boxed shape) {
        boolean centred = usual == Anchor.CENTER;
        float extent = centred ? 2 : 1;
        int heightAt = measures.get(0).equals("radius") ? 3 : 4;
        String place = centred ? "its centre" : "its top left corner";
        for (boolean outlined : List.of(false, true)) {
            Declaration<Game> function = api.function(
                            "draw_" + name + (outlined ? "_lines" : ""),
                            outlined
                                    ? "The same as an outline, which lies inside it."
                                    : "Fills " + noun + ". Without an anchor, x and y are " + place + ".")
                    .number("x", "y")
                    .number(measures.toArray(String[]::new));
            if (outlined) {
                function.number("thickness");
            }
            int colorAt = measures.size() + (outlined ? 4 : 3);
            function.color("color").integer("anchor").optional().does((game, args) -> {
                Anchor anchor = args.isGiven(colorAt + 1) ? args.choice(colorAt + 1, ANCHORS) : usual;
                float width = extent * args.real(3);
                float height = extent * args.real(heightAt);
                float thickness = outlined ? args.real(colorAt - 1) : 0;
                if (!outlined || thickness > 0) {
                    shape.draw(
                            shapes(game),
                            anchor.left(args.real(1), width),
                            anchor.top(args.real(2), height),
                            width,
                            height,
                            thickness,
                            args.handle(colorAt),
                            args);
                }
            });
        }
    }

    private static void ellipse(
            Shapes shapes,
            float left,
            float top,
            float width,
            float height,
            float thickness,
            long color,
            CheckedArguments args) {
        if (thickness == 0 && width == height) {
            shapes.drawCircle(left + width / 2, top + height / 2, width / 2, color);
        } else {
            shapes.drawArc(left + width / 2, top + height / 2, width / 2, height / 2, 0, 360, thickness, color);
        }
    }

    private static void declarePointed(Topic<Game> api) {
        api.function("draw_triangle", "Fills a triangle, with its corners in either order.")
                .number("x1", "y1", "x2", "y2", "x3", "y3")
                .color("color")
                .does((game, args) -> shapes(game)
                        .drawTriangle(
                                args.real(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.handle(7)));
        api.function("draw_triangle_lines", "Draws a line along a triangle's sides.")
                .number("x1", "y1", "x2", "y2", "x3", "y3", "thickness")
                .color("color")
                .does((game, args) ->
                        shapes(game).drawPolyline(args.reals(1, 6), 3, args.real(7), true, args.handle(8)));
        api.function("draw_line", "Draws a line with flat ends.")
                .number("x1", "y1", "x2", "y2", "thickness")
                .color("color")
                .does((game, args) -> shapes(game)
                        .drawLine(
                                args.real(1), args.real(2), args.real(3), args.real(4), args.real(5), args.handle(6)));
        api.function("draw_polygon", "Fills a polygon, concave too. Points are x and y in turn, or a list of pairs.")
                .value(ValueType.TABLE, "points")
                .color("color")
                .does((game, args) -> {
                    NumberList points = args.list(1);
                    shapes(game).drawPolygon(points.reusedReals(), points.pairs(), args.handle(2));
                });
        api.function("draw_polygon_lines", "Draws a line along a polygon's sides.")
                .value(ValueType.TABLE, "points")
                .number("thickness")
                .color("color")
                .does((game, args) -> polyline(game, args, true));
        api.function("draw_polyline", "Draws a line along points.")
                .value(ValueType.TABLE, "points")
                .number("thickness")
                .color("color")
                .does((game, args) -> polyline(game, args, false));
    }

    private static void polyline(Game game, CheckedArguments args, boolean closed) {
        NumberList points = args.list(1);
        shapes(game).drawPolyline(points.reusedReals(), points.pairs(), args.real(2), closed, args.handle(3));
    }

    private static Shapes shapes(Game game) {
        return game.services().shapes();
    }
}
