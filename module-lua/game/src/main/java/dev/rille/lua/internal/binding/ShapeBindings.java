package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.ChoiceArgument;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.Vector2Argument;
import dev.rille.runtime.shape.Anchor;
import dev.rille.runtime.shape.Shapes;
import org.jspecify.annotations.Nullable;

final class ShapeBindings {
    private static final String EXAMPLE = """
            function draw()
              draw_gradient(0, 0, 800, 600, COLOR_DARKBLUE, COLOR_BLACK)
              draw_rectangle(40, 40, 200, 100, COLOR_RED)
              draw_rounded_rectangle(400, 300, 200, 60, 12, COLOR_GOLD, ANCHOR_CENTER)
              draw_circle_lines(650, 100, 60, 4, COLOR_GREEN)
              draw_polygon({ 100, 500, 200, 400, 300, 500, 200, 460 }, COLOR_SKYBLUE)
            end
            """;

    private static final Choices<Anchor> ANCHORS = new Choices<>("ANCHOR_", Anchor.class);
    private static final boolean FILLED = false;
    private static final boolean OUTLINED = true;
    /** The last parameters of a shape that fits in a box. Only an outline has a thickness. */
    private record Style(@Nullable NumberArgument outline, HandleArgument color, ChoiceArgument<Anchor> anchor) {
        static Style declare(Declaration<Game> function, boolean outlined, Anchor usual) {
            return new Style(
                    outlined
                            ? function.number("thickness", "The outline's width, in pixels. It lies inside the shape.")
                            : null,
                    ShapeBindings.color(function),
                    ShapeBindings.anchor(function, usual));
        }
        /** The runtime fills a shape whose thickness is 0. */
        float thickness() {
            return outline == null ? 0 : outline.get();
        }

        boolean isVisible() {
            return outline == null || outline.get() > 0;
        }
    }

    private ShapeBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "shapes",
                "2D shapes",
                "Coordinates are pixels from the top left, with y down. Each closed shape has a filled form, and a `_lines` form that draws its outline.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        rectangle(api.function("draw_rectangle", "Draws a filled rectangle."), FILLED);
        rectangle(api.function("draw_rectangle_lines", "Draws the outline of a rectangle."), OUTLINED);
        roundedRectangle(
                api.function("draw_rounded_rectangle", "Draws a filled rectangle with rounded corners."), FILLED);
        roundedRectangle(
                api.function("draw_rounded_rectangle_lines", "Draws the outline of a rectangle with rounded corners."),
                OUTLINED);
        circle(api.function("draw_circle", "Draws a filled circle."), FILLED);
        circle(api.function("draw_circle_lines", "Draws the outline of a circle."), OUTLINED);
        ellipse(api.function("draw_ellipse", "Draws a filled ellipse."), FILLED);
        ellipse(api.function("draw_ellipse_lines", "Draws the outline of an ellipse."), OUTLINED);
        arc(api.function("draw_arc", "Draws a filled slice of a circle."), FILLED);
        arc(api.function("draw_arc_lines", "Draws part of a circle's outline."), OUTLINED);
        drawGradient(api);
        drawTriangle(api);
        drawTriangleLines(api);
        drawLine(api);
        drawPolygon(api);
        drawPath(api, "draw_polygon_lines", "Draws a line along the sides of a polygon.", true);
        drawPath(api, "draw_polyline", "Draws a line through a list of points, without closing it.", false);
        setSmoothShapes(api);
        api.constants(ANCHORS, "The points of a shape's bounding box that its `x` and `y` can stand for.");
        return api;
    }

    private static void drawGradient(Topic<Game> api) {
        var function = api.function("draw_gradient", "Draws a rectangle that blends from one colour to another.");
        var at = position(function);
        var width = width(function);
        var height = height(function);
        var from = function.color("from", "The colour at the top, or at the left.");
        var to = function.color("to", "The colour at the bottom, or at the right.");
        var horizontal = function.bool(
                        "horizontal", "True to blend from left to right, false to blend from top to bottom.")
                .orElse(false);
        var anchor = anchor(function, Anchor.TOP_LEFT);
        function.does(game -> {
            float left = anchor.get().left(at.x(), width.get());
            float top = anchor.get().top(at.y(), height.get());
            shapes(game).drawGradient(left, top, width.get(), height.get(), from.get(), to.get(), horizontal.get());
        });
    }

    private static void drawTriangle(Topic<Game> api) {
        var function = api.function("draw_triangle", "Draws a filled triangle. The corners may be in either order.");
        var a = function.vector2("x1", "y1", "The first corner, in pixels.");
        var b = function.vector2("x2", "y2", "The second corner, in pixels.");
        var c = function.vector2("x3", "y3", "The third corner, in pixels.");
        var color = color(function);
        function.does(game -> shapes(game).drawTriangle(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), color.get()));
    }

    private static void drawTriangleLines(Topic<Game> api) {
        var function = api.function("draw_triangle_lines", "Draws a line along the sides of a triangle.");
        var a = function.vector2("x1", "y1", "The first corner, in pixels.");
        var b = function.vector2("x2", "y2", "The second corner, in pixels.");
        var c = function.vector2("x3", "y3", "The third corner, in pixels.");
        var thickness = thickness(function);
        var color = color(function);
        float[] corners = new float[6];
        function.does(game -> {
            corners[0] = a.x();
            corners[1] = a.y();
            corners[2] = b.x();
            corners[3] = b.y();
            corners[4] = c.x();
            corners[5] = c.y();
            shapes(game).drawPolyline(corners, 3, thickness.get(), true, color.get());
        });
    }

    private static void drawLine(Topic<Game> api) {
        var function = api.function("draw_line", "Draws a straight line with flat ends.");
        var from = function.vector2("x1", "y1", "The start, in pixels.");
        var to = function.vector2("x2", "y2", "The end, in pixels.");
        var thickness = thickness(function);
        var color = color(function);
        function.does(game -> shapes(game).drawLine(from.x(), from.y(), to.x(), to.y(), thickness.get(), color.get()));
    }

    private static void drawPolygon(Topic<Game> api) {
        var function = api.function(
                "draw_polygon",
                "Draws a filled polygon of up to 4,096 corners. It may be concave, but must not cross itself.");
        var points = CommonParameters.points(function);
        var color = color(function);
        function.does(game -> {
            NumberList corners = points.get();
            shapes(game).drawPolygon(corners.reusedReals(), corners.pairs(), color.get());
        });
    }

    private static void drawPath(Topic<Game> api, String name, String description, boolean closed) {
        var function = api.function(name, description);
        var points = CommonParameters.points(function);
        var thickness = thickness(function);
        var color = color(function);
        function.does(game -> {
            NumberList path = points.get();
            shapes(game).drawPolyline(path.reusedReals(), path.pairs(), thickness.get(), closed, color.get());
        });
    }

    private static void rectangle(Declaration<Game> function, boolean outlined) {
        var at = position(function);
        var width = width(function);
        var height = height(function);
        Style style = Style.declare(function, outlined, Anchor.TOP_LEFT);
        function.does(game -> {
            Anchor anchor = style.anchor().get();
            float left = anchor.left(at.x(), width.get());
            float top = anchor.top(at.y(), height.get());
            if (!outlined) {
                shapes(game)
                        .drawRectangle(
                                left,
                                top,
                                width.get(),
                                height.get(),
                                style.color().get());
            } else if (style.isVisible()) {
                shapes(game)
                        .drawRoundedRectangle(
                                left,
                                top,
                                width.get(),
                                height.get(),
                                0,
                                style.thickness(),
                                style.color().get());
            }
        });
    }

    private static void roundedRectangle(Declaration<Game> function, boolean outlined) {
        var at = position(function);
        var width = width(function);
        var height = height(function);
        var radius = function.number("radius", "The radius of the corners, in pixels.");
        Style style = Style.declare(function, outlined, Anchor.TOP_LEFT);
        function.does(game -> {
            Anchor anchor = style.anchor().get();
            float left = anchor.left(at.x(), width.get());
            float top = anchor.top(at.y(), height.get());
            if (style.isVisible()) {
                shapes(game)
                        .drawRoundedRectangle(
                                left,
                                top,
                                width.get(),
                                height.get(),
                                radius.get(),
                                style.thickness(),
                                style.color().get());
            }
        });
    }

    private static void circle(Declaration<Game> function, boolean outlined) {
        var at = position(function);
        var radius = function.number("radius", "The radius, in pixels.");
        Style style = Style.declare(function, outlined, Anchor.CENTER);
        function.does(game -> drawEllipse(game, at, radius.get(), radius.get(), style));
    }

    private static void ellipse(Declaration<Game> function, boolean outlined) {
        var at = position(function);
        var radius = function.vector2("radius_x", "radius_y", "Half the width and half the height, in pixels.");
        Style style = Style.declare(function, outlined, Anchor.CENTER);
        function.does(game -> drawEllipse(game, at, radius.x(), radius.y(), style));
    }

    private static void arc(Declaration<Game> function, boolean outlined) {
        var at = position(function);
        var radius = function.number("radius", "The radius, in pixels.");
        var from = function.number("from", "The angle at which the arc starts, in degrees clockwise from the right.");
        var to = function.number("to", "The angle at which the arc ends, in degrees clockwise from the right.");
        Style style = Style.declare(function, outlined, Anchor.CENTER);
        function.does(game -> {
            Anchor anchor = style.anchor().get();
            float x = anchor.left(at.x(), 2 * radius.get()) + radius.get();
            float y = anchor.top(at.y(), 2 * radius.get()) + radius.get();
            if (style.isVisible()) {
                shapes(game)
                        .drawArc(
                                x,
                                y,
                                radius.get(),
                                radius.get(),
                                from.get(),
                                to.get(),
                                style.thickness(),
                                style.color().get());
            }
        });
    }

    private static Vector2Argument position(Declaration<Game> function) {
        return function.vector2("x", "y", "The position of the shape's anchor, in pixels.");
    }

    private static NumberArgument width(Declaration<Game> function) {
        return function.number("width", "The width, in pixels.");
    }

    private static NumberArgument height(Declaration<Game> function) {
        return function.number("height", "The height, in pixels.");
    }

    private static NumberArgument thickness(Declaration<Game> function) {
        return function.number("thickness", "The line's width, in pixels.");
    }

    private static HandleArgument color(Declaration<Game> function) {
        return function.color("color", "The colour to draw with.");
    }

    private static ChoiceArgument<Anchor> anchor(Declaration<Game> function, Anchor usual) {
        return function.choice(
                        "anchor",
                        ANCHORS,
                        "An `ANCHOR_` constant: the point of the shape's box that is placed at `x`, `y`.")
                .orElse(usual);
    }

    private static void drawEllipse(Game game, Vector2Argument at, float radiusX, float radiusY, Style style) {
        Anchor anchor = style.anchor().get();
        float x = anchor.left(at.x(), 2 * radiusX) + radiusX;
        float y = anchor.top(at.y(), 2 * radiusY) + radiusY;
        if (style.outline() == null && radiusX == radiusY) {
            shapes(game).drawCircle(x, y, radiusX, style.color().get());
        } else if (style.isVisible()) {
            shapes(game)
                    .drawArc(
                            x,
                            y,
                            radiusX,
                            radiusY,
                            0,
                            360,
                            style.thickness(),
                            style.color().get());
        }
    }

    private static Shapes shapes(Game game) {
        return game.services().shapes();
    }

    private static void setSmoothShapes(Topic<Game> api) {
        var function = api.function(
                "set_smooth_shapes",
                "Sets whether the following shapes get smooth (antialiased) edges. It needs no MSAA, works on canvases and in masks, and lasts until you change it.");
        var smooth = function.bool("smooth", "True for smooth edges. A game starts with false.")
                .orElse(true);
        function.does(game -> game.services().drawState().setSmoothShapes(smooth.get()));
    }
}
