package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.noise.Noise;
import java.util.List;
import org.luaj.vm2.LuaValue;

final class NoiseBindings {
    private static final List<Noise> KINDS = List.of(Noise.values());

    private NoiseBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Noise");
        atPoint(api.function("noise", "A smooth random value from -1 to 1, with features about one unit apart.")
                        .integer("kind"))
                .gives((game, args) -> LuaValue.valueOf(
                        args.choice(1, KINDS).at(args.number(2), args.number(3), args.number(4), args.integer(5))));
        atPoint(api.function("fbm", "The sum of 1 to 16 octaves of noise, each twice as fine and half as strong.")
                        .integer("kind", "octaves"))
                .gives((game, args) -> LuaValue.valueOf(args.choice(1, KINDS)
                        .fbm(args.integer(2), args.number(3), args.number(4), args.number(5), args.integer(6))));
        api.choices("NOISE_", Noise.class, "Kinds of noise:").meaning(Meanings::of);
        return api;
    }

    private static Declaration<Game> atPoint(Declaration<Game> function) {
        return function.number("x", "y")
                .optional()
                .number("z")
                .optional()
                .integer("seed")
                .optional()
                .returns()
                .number("value");
    }
}
