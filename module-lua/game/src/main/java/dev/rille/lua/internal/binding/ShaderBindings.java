package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.module.Services;

final class ShaderBindings {
    private ShaderBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Shaders");
        api.function("load_shader", "Loads a GLSL shader for 2D. The same paths give the same handle.")
                .string("fragment_path")
                .string("vertex_path")
                .optional()
                .returns()
                .handle(HandleKind.SHADER)
                .gives((game, args) ->
                        Results.handle(shaders(game).load(args.text(1), args.isGiven(2) ? args.text(2) : null)));
        api.function("destroy_shader", "Ends a shader.")
                .handle(HandleKind.SHADER)
                .does((game, args) -> shaders(game).destroy(args.handle(1)));
        api.function("set_shader", "Uses a shader for the 2D draws that follow, or without one draws as usual.")
                .handle(HandleKind.SHADER)
                .optional()
                .does((game, args) -> game.services().drawState().setShader(args.handle(1)));
        float[][] reused = {new float[1], new float[2], new float[3], new float[4]};
        api.function(
                        "set_shader_value",
                        "Sets a uniform from here on, to a boolean, numbers, a list of them, a vector or a colour.")
                .handle(HandleKind.SHADER)
                .string("name")
                .value(ValueType.ANY, "x")
                .number("y")
                .optional()
                .number("z")
                .optional()
                .number("w")
                .optional()
                .does((game, args) ->
                        shaders(game).setValue(args.handle(1), args.text(2), values(game.services(), args, reused)));
        api.function("set_shader_texture", "Sets a sampler2D uniform from here on.")
                .handle(HandleKind.SHADER)
                .string("name")
                .handle(HandleKind.TEXTURE)
                .does((game, args) -> shaders(game).setTexture(args.handle(1), args.text(2), args.handle(3)));
        return api;
    }

    private static float[] values(Services services, CheckedArguments args, float[][] reused) {
        Arguments raw = args.raw();
        boolean isNumber = raw.isNumber(3);
        if (!isNumber && args.value(3).istable()) {
            return args.listOrVector(3).reals();
        }
        if (!isNumber && !args.value(3).isboolean()) {
            throw new ArgumentException(
                    "x",
                    "number, boolean or table expected, got " + args.value(3).typename());
        }
        if (isNumber && services.handles().isValid((long) raw.number(3), HandleKind.COLOR)) {
            int packed = services.colors().packed((long) raw.number(3));
            for (int channel = 0; channel < 4; channel++) {
                reused[3][channel] = ((packed >>> (24 - 8 * channel)) & 255) / 255f;
            }
            return reused[3];
        }
        float[] values = reused[args.isGiven(6) ? 3 : args.isGiven(5) ? 2 : args.isGiven(4) ? 1 : 0];
        values[0] = isNumber ? (float) raw.number(3) : args.bool(3) ? 1 : 0;
        for (int i = 1; i < values.length; i++) {
            values[i] = args.real(3 + i);
        }
        return values;
    }

    private static Shaders shaders(Game game) {
        return game.services().shaders();
    }
}
