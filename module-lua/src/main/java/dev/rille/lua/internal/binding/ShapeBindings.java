package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class ShapeBindings {
    private ShapeBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Shapes");
        api.function("draw_rectangle", "Fills a rectangle from its top left corner.")
                .number("x", "y", "width", "height")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawRectangle(args.real(1), args.real(2), args.real(3), args.real(4), args.handle(5)));
        api.function("draw_circle", "Fills a circle around its centre.")
                .number("x", "y", "radius")
                .color("color")
                .does((game, args) ->
                        game.services().shapes().drawCircle(args.real(1), args.real(2), args.real(3), args.handle(4)));
        api.function("draw_triangle", "Fills a triangle, with its corners in either order.")
                .number("x1", "y1", "x2", "y2", "x3", "y3")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawTriangle(
                                args.real(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.handle(7)));
        api.function("draw_cube", "Draws a box in 3D around its centre.")
                .number("x", "y", "z", "width", "height", "length")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawCube(
                                args.real(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.handle(7)));
        api.function("draw_sphere", "Draws a sphere in 3D.")
                .number("x", "y", "z", "radius")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawSphere(args.real(1), args.real(2), args.real(3), args.real(4), args.handle(5)));
        api.function("draw_line3d", "Draws a line in 3D, one pixel wide.")
                .number("x1", "y1", "z1", "x2", "y2", "z2")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawLine3d(
                                args.real(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.handle(7)));
        api.function("draw_grid", "Draws so many squares each way on the ground, around the origin.")
                .integer("slices")
                .number("spacing")
                .orElse(1)
                .color("color")
                .does((game, args) -> game.services().shapes().drawGrid(args.integer(1), args.real(2), args.handle(3)));
        return api;
    }
}
