package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.shape.Shapes;

final class SolidBindings {
    private static final String EXAMPLE = """
            enable_lighting()

            function draw()
              draw_grid(10, 1, COLOR_GRAY)
              draw_cube(0, 0.5, 0, 1, 1, 1, COLOR_RED)
              draw_sphere(2, 0.5, 0, 0.5, COLOR_GOLD)
              draw_line3d(0, 0, 0, 0, 3, 0)
            end
            """;

    private SolidBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "shapes3d",
                "3D shapes",
                "These functions draw simple shapes in the 3D world, with no model to load. The world is right-handed, with y up.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        drawCube(api);
        drawSphere(api);
        drawLine3d(api);
        drawGrid(api);
        return api;
    }

    private static void drawCube(Topic<Game> api) {
        var function = api.function("draw_cube", "Draws a box.");
        var at = function.vector3("x", "y", "z", "The centre, in world units.");
        var size = CommonParameters.boxSize(function);
        var color = function.color("color", "The box's colour.");
        function.does(game -> shapes(game).drawCube(at.x(), at.y(), at.z(), size.x(), size.y(), size.z(), color.get()));
    }

    private static void drawSphere(Topic<Game> api) {
        var function = api.function("draw_sphere", "Draws a sphere.");
        var at = function.vector3("x", "y", "z", "The centre, in world units.");
        var radius = function.number("radius", "The radius, in world units.");
        var color = function.color("color", "The sphere's colour.");
        function.does(game -> shapes(game).drawSphere(at.x(), at.y(), at.z(), radius.get(), color.get()));
    }

    private static void drawLine3d(Topic<Game> api) {
        var function = api.function("draw_line3d", "Draws a line in the 3D world, one pixel wide.");
        var from = function.vector3("x1", "y1", "z1", "The start, in world units.");
        var to = function.vector3("x2", "y2", "z2", "The end, in world units.");
        var color = function.color("color", "The line's colour.");
        function.does(
                game -> shapes(game).drawLine3d(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), color.get()));
    }

    private static void drawGrid(Topic<Game> api) {
        var function = api.function("draw_grid", "Draws a square grid on the ground, centred on the origin.");
        var slices = function.integer("slices", "The number of squares along each side, from 1 to 10,000.");
        var spacing = function.number("spacing", "The size of one square, in world units.")
                .orElse(1);
        var color = function.color("color", "The colour of the lines.");
        function.does(game -> shapes(game).drawGrid(slices.get(), spacing.get(), color.get()));
    }

    private static Shapes shapes(Game game) {
        return game.services().shapes();
    }
}
