package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;
import static dev.rille.runtime.handle.HandleKind.SHADER;
import static dev.rille.runtime.handle.HandleKind.SPRITE3D;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.module.Services;

final class ShaderBindings {
    private static final String EXAMPLE = """
            -- A game would normally have fade.fs among its files.
            local file = assert(io.open("fade.fs", "w"))
            file:write [[
            in vec4 fragColor;
            uniform float amount;
            out vec4 finalColor;
            void main() { finalColor = vec4(fragColor.rgb * amount, fragColor.a); }
            ]]
            file:close()
            local fade = load_shader("fade.fs")

            function draw()
              set_shader(fade)
              set_shader_value(fade, "amount", get_time() % 1)
              draw_circle(400, 300, 100, COLOR_GOLD)
              set_shader()
            end
            """;

    private ShaderBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "shaders",
                "Shaders",
                "A shader is a GLSL 3.30 program that changes how 2D draws, models or billboards look. Its inputs have raylib's names.");
        api.seeAlso("2D", "2d.md");
        api.seeAlso("3D canvases and shaders", "3d-canvases.md");
        api.seeAlso("Pixel art and post-processing", "pixel-art.md");
        api.example(EXAMPLE);
        loadShader(api);
        destroyShader(api);
        setShader(api);
        setPostShader(api);
        setModelShader(api);
        setSprite3dShader(api);
        setShaderValue(api);
        setShaderTexture(api);
        return api;
    }

    private static void loadShader(Topic<Game> api) {
        var function = api.function(
                "load_shader",
                "Loads a shader. Loading the same paths again returns the same handle. A compile error is logged with its file and line.");
        var fragment = function.string("fragment_path", "The fragment shader's path.");
        var vertex = function.string("vertex_path", "The vertex shader's path.").optional("the built-in vertex shader");
        function.returnsHandle(
                "shader", SHADER, "The shader.", game -> shaders(game).load(fragment.get(), vertex.orNull()));
    }

    private static void destroyShader(Topic<Game> api) {
        var function = api.function("destroy_shader", "Destroys a shader.");
        var shader = shader(function);
        function.does(game -> shaders(game).destroy(shader.get()));
    }

    private static void setShader(Topic<Game> api) {
        var function = api.function("set_shader", "Sets the shader for the following 2D draws.");
        var shader = shader(function).optional("the built-in shader");
        function.does(game -> game.services().drawState().setShader(shader.get()));
    }

    private static void setPostShader(Topic<Game> api) {
        var function = api.function(
                "set_post_shader",
                "Sends the finished picture of this and every later frame through a shader. The shader runs at the window's resolution, and reads the picture from `texture0`.");
        var shader = shader(function).optional("no post shader");
        function.does(game -> shaders(game).setPostShader(shader.get()));
    }

    private static void setModelShader(Topic<Game> api) {
        var function = api.function(
                "set_model_shader",
                "Sets the shader for a model's later draws. Each draw uses the values that the shader has at that moment.");
        var model = ModelBindings.model(function);
        var shader = shader(function).optional("the built-in shader");
        function.does(game -> game.services().models().setShader(model.get(), shader.get()));
    }

    private static void setSprite3dShader(Topic<Game> api) {
        var function = api.function(
                "set_sprite3d_shader",
                "Sets the shader for a billboard's later draws. Each draw uses the values that the shader has at that moment.");
        var sprite = function.handle("sprite", SPRITE3D, "The billboard.");
        var shader = shader(function).optional("the built-in shader");
        function.does(game -> game.services().sprites3d().setShader(sprite.get(), shader.get()));
    }

    private static void setShaderValue(Topic<Game> api) {
        var function = api.function("set_shader_value", "Sets one of a shader's uniforms for the following draws.");
        var shader = shader(function);
        var name = uniform(function);
        var x = function.any(
                "x",
                "A number, a boolean, a list of numbers, a vector or a colour. A colour becomes four numbers from 0 to 1.");
        NumberArgument[] rest = {
            function.number("y", "The second number, if `x` is the first.").orElse(0),
            function.number("z", "The third number.").orElse(0),
            function.number("w", "The fourth number.").orElse(0)
        };
        float[][] reused = {new float[1], new float[2], new float[3], new float[4]};
        function.does(
                game -> shaders(game).setValue(shader.get(), name.get(), values(game.services(), x, rest, reused)));
    }

    private static void setShaderTexture(Topic<Game> api) {
        var function = api.function(
                "set_shader_texture", "Sets one of a shader's `sampler2D` uniforms for the following draws.");
        var shader = shader(function);
        var name = uniform(function);
        var texture = function.handle("texture", TEXTURE, "The texture or canvas that the uniform samples.");
        function.does(game -> shaders(game).setTexture(shader.get(), name.get(), texture.get()));
    }

    private static HandleArgument shader(Declaration<Game> function) {
        return function.handle("shader", SHADER, "The shader.");
    }

    private static StringArgument uniform(Declaration<Game> function) {
        return function.string("name", "The uniform's name in the shader's source.");
    }

    /** The reused arrays have the lengths 1 to 4. */
    private static float[] values(Services services, ValueArgument first, NumberArgument[] rest, float[][] reused) {
        boolean isNumber = first.isNumber();
        if (!isNumber && first.get().istable()) {
            return first.asListOrVector().reals();
        }
        if (!isNumber && !first.get().isboolean()) {
            throw first.error(
                    "number, boolean or table expected, got " + first.get().typename());
        }
        if (isNumber && services.handles().isValid((long) first.asNumber(), COLOR)) {
            int packed = services.colors().packed((long) first.asNumber());
            for (int channel = 0; channel < 4; channel++) {
                reused[3][channel] = ((packed >>> (24 - 8 * channel)) & 255) / 255f;
            }
            return reused[3];
        }
        int more = rest.length;
        while (more > 0 && !rest[more - 1].isGiven()) {
            more--;
        }
        float[] values = reused[more];
        values[0] = isNumber ? (float) first.asNumber() : first.get().toboolean() ? 1 : 0;
        for (int i = 0; i < more; i++) {
            values[i + 1] = rest[i].get();
        }
        return values;
    }

    private static Shaders shaders(Game game) {
        return game.services().shaders();
    }
}
