package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.draw2d.DrawState;

final class MaskBindings {
    private static final String EXAMPLE = """
            local planet = load_texture("assets/sprites/planet.png")

            function draw()
              begin_mask()
              draw_circle(400, 300, 100, COLOR_WHITE)
              use_mask()
              draw_texture(planet, 250, 150) -- shows only inside the circle
              end_mask()

              begin_sorting()
              for _, y in ipairs({ 120, 80, 100 }) do
                set_draw_order(0, y) -- the lowest circle is drawn last
                draw_circle(100, y, 30, rgba(2 * y, 100, 50))
              end
              end_sorting()
            end
            """;

    private MaskBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "masks",
                "Masks and draw order",
                "A mask limits 2D draws to any shape. Sorting changes the order in which 2D draws cover each other. Both end with the frame at the latest.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        beginMask(api);
        api.function(
                        "use_mask",
                        "Finishes the mask. The following 2D draws show only where it lets them through, until `end_mask`.")
                .does(game -> state(game).useMask());
        api.function("end_mask", "Removes the last mask. If it was inside another mask, that one applies again.")
                .does(game -> state(game).endMask());
        api.function(
                        "begin_sorting",
                        "Holds back the following 2D draws until `end_sorting`, so that `set_draw_order` can order them. Draws before the first `set_draw_order` lie under all others.")
                .does(game -> state(game).beginSorting());
        setDrawOrder(api);
        api.function(
                        "end_sorting",
                        "Draws all that was held back since `begin_sorting`, in order. Draws with the same layer and y keep the order of the calls.")
                .does(game -> state(game).endSorting());
        return api;
    }

    private static void beginMask(Topic<Game> api) {
        var function = api.function(
                "begin_mask",
                "Starts a mask. The following 2D draws, up to `use_mask`, do not show: their alpha becomes the mask. Masks can be nested 16 deep.");
        var inverted = function.bool(
                        "inverted", "If true, the mask hides what its draws cover, and lets the rest through.")
                .orElse(false);
        function.does(game -> state(game).beginMask(inverted.get()));
    }

    private static void setDrawOrder(Topic<Game> api) {
        var function = api.function(
                "set_draw_order",
                "Sets the layer and y of the following 2D draws. Call it between `begin_sorting` and `end_sorting`. A mask or a canvas that began after `begin_sorting` must have ended.");
        var layer = function.number("layer", "Any number. A higher layer covers a lower one.");
        var y = function.number("y", "Any number. Within a layer, a higher y covers a lower one.")
                .orElse(0);
        function.does(game -> state(game).setDrawOrder(layer.exact(), y.exact()));
    }

    private static DrawState state(Game game) {
        return game.services().drawState();
    }
}
