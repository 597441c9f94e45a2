package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.ChoiceArgument;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.noise.Noise;

final class NoiseBindings {
    private static final String EXAMPLE = """
            function draw()
              for x = 0, 800, 4 do
                local height = 200 + 150 * fbm(NOISE_PERLIN, 4, x / 200 + get_time())
                draw_rectangle(x, 600 - height, 4, height, COLOR_DARKGREEN)
              end
              draw_circle(400 + 50 * noise(NOISE_SIMPLEX, get_time()), 100, 20, COLOR_GOLD)
            end
            """;

    private static final Choices<Noise> KINDS = new Choices<>("NOISE_", Noise.class);
    private static final String VALUE = "The noise, from -1 to 1.";
    /** The parameters that say where noise is read. */
    private record Place(NumberArgument x, NumberArgument y, NumberArgument z, IntegerArgument seed) {
        static Place declare(Declaration<Game> function) {
            return new Place(
                    function.number("x", "The first coordinate. The noise has features about 1 apart."),
                    function.number("y", "The second coordinate, for noise in 2D.")
                            .orElse(0),
                    function.number("z", "The third coordinate, for noise in 3D.")
                            .orElse(0),
                    function.integer("seed", "Each seed gives a different pattern.")
                            .orElse(0));
        }
    }

    private NoiseBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "noise",
                "Smooth noise",
                "Noise is a random value that changes smoothly from place to place. Use it for terrain, clouds or a shaking camera. The same arguments always return the same value.");
        api.seeAlso("The Lua library", "library.md");
        api.example(EXAMPLE);
        noise(api);
        fbm(api);
        api.constants(KINDS, "The kinds of noise.").describedBy(ConstantDescriptions::of);
        return api;
    }

    private static void noise(Topic<Game> api) {
        var function = api.function("noise", "Returns smooth noise at a point.");
        var kind = kind(function);
        Place at = Place.declare(function);
        function.returnsNumber(
                "value",
                VALUE,
                game -> kind.get()
                        .at(
                                at.x().exact(),
                                at.y().exact(),
                                at.z().exact(),
                                at.seed().get()));
    }

    private static void fbm(Topic<Game> api) {
        var function = api.function(
                "fbm",
                "Returns fractal noise at a point. It adds up octaves of noise, each twice as fine and half as strong as the one before.");
        var kind = kind(function);
        var octaves = function.integer("octaves", "The number of octaves, from 1 to 16.");
        Place at = Place.declare(function);
        function.returnsNumber(
                "value",
                VALUE,
                game -> kind.get()
                        .fbm(
                                octaves.get(),
                                at.x().exact(),
                                at.y().exact(),
                                at.z().exact(),
                                at.seed().get()));
    }

    private static ChoiceArgument<Noise> kind(Declaration<Game> function) {
        return function.choice("kind", KINDS, "A `NOISE_` constant.");
    }
}
