package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class SolidBindings {
    private SolidBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Shapes in 3D");
        api.function("draw_cube", "Draws a box around its centre.")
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
        api.function("draw_sphere", "Draws a sphere.")
                .number("x", "y", "z", "radius")
                .color("color")
                .does((game, args) -> game.services()
                        .shapes()
                        .drawSphere(args.real(1), args.real(2), args.real(3), args.real(4), args.handle(5)));
        api.function("draw_line3d", "Draws a line, one pixel wide.")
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
