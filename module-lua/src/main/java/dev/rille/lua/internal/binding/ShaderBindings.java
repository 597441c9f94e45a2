package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import java.util.Arrays;
import org.luaj.vm2.LuaValue;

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
        api.function("set_shader_value", "Sets a uniform from here on, to a boolean, numbers, or a list of numbers.")
                .handle(HandleKind.SHADER)
                .string("name")
                .value(ValueType.ANY, "x")
                .number("y")
                .optional()
                .number("z")
                .optional()
                .number("w")
                .optional()
                .does((game, args) -> shaders(game).setValue(args.handle(1), args.text(2), values(args)));
        api.function("set_shader_texture", "Sets a sampler2D uniform from here on.")
                .handle(HandleKind.SHADER)
                .string("name")
                .handle(HandleKind.TEXTURE)
                .does((game, args) -> shaders(game).setTexture(args.handle(1), args.text(2), args.handle(3)));
        return api;
    }

    private static float[] values(CheckedArguments args) {
        LuaValue first = args.value(3);
        if (first.istable()) {
            return args.realList(3);
        }
        if (first.isboolean()) {
            return new float[] {args.bool(3) ? 1 : 0};
        }
        if (!Numbers.isNumber(first)) {
            throw new ArgumentException("x", "number, boolean or table expected, got " + first.typename());
        }
        int count = args.isGiven(6) ? 4 : args.isGiven(5) ? 3 : args.isGiven(4) ? 2 : 1;
        return Arrays.copyOf(new float[] {first.tofloat(), args.real(4), args.real(5), args.real(6)}, count);
    }

    private static Shaders shaders(Game game) {
        return game.services().shaders();
    }
}
