package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A game's own shader: its last version that compiled, and its uniforms, which outlast a reload. */
final class GpuShader {
    private static final int MAX_TEXTURES = 8;
    private static final Pattern VERSION = Pattern.compile("(?m)^[ \\t]*#[ \\t]*(version|extension).*$");
    private static final Pattern OUTPUT = Pattern.compile("(?m)(?:^|[;)])\\s*out\\s+(?:\\w+p\\s+)?vec4\\s+(\\w+)\\s*;");
    /** Textures and the frame hold premultiplied colours, and a game's shader works with plain ones. */
    private static final String PRELUDE = """
            vec4 rille_plain(vec4 c) { return vec4(c.rgb / max(c.a, 0.001), c.a); }
            vec4 rille_texture(sampler2D s, vec2 at) { return rille_plain(texture(s, at)); }
            vec4 rille_texture(sampler2D s, vec2 at, float bias) { return rille_plain(texture(s, at, bias)); }
            #define texture rille_texture
            #define main rille_main
            """;

    private final Shader shader;
    private final Map<String, float[]> values = new LinkedHashMap<>(Map.of("colDiffuse", new float[] {1, 1, 1, 1}));
    private final Map<String, Image> textures = new LinkedHashMap<>();
    private final Map<String, Integer> types = new HashMap<>();
    private Shader.@Nullable Source fragment;
    private Shader.@Nullable Source vertex;
    private @Nullable ShaderProgram program;

    GpuShader(Shader shader) {
        this.shader = shader;
    }

    @SuppressWarnings("ReferenceEquality") // Each save makes a new source, even with the same text.
    void compileIfChanged(Consumer<LoadException> faults) {
        Shader.Source wanted = shader.fragment();
        if (wanted == null || (wanted == fragment && shader.vertex() == vertex)) {
            return;
        }
        fragment = wanted;
        vertex = shader.vertex();
        try {
            ShaderProgram fresh = new ShaderProgram(
                    vertex == null ? ShaderProgram.resource("custom.vert") : adapted(vertex, "", ""),
                    adaptedFragment(wanted));
            delete();
            program = fresh;
            types.clear();
        } catch (LoadException e) {
            faults.accept(e);
        }
        shader.setRefused(program == null);
    }

    private static Shader.Source adaptedFragment(Shader.Source source) {
        Matcher output = OUTPUT.matcher(source.text());
        String color = output.find() ? output.group(1) : null;
        if (color == null) {
            throw new LoadException(source.path(), "it needs an output, such as 'out vec4 finalColor;'");
        }
        return adapted(
                source,
                PRELUDE,
                "\n#undef main\nvoid main() { rille_main(); C = clamp(C, 0.0, 1.0); C.rgb *= C.a; }\n"
                        .replace("C", color));
    }

    /** Puts the directives first, with GLSL 3.30 if there are none, and keeps the file's own line numbers. */
    private static Shader.Source adapted(Shader.Source source, String before, String after) {
        String directives = VERSION.matcher(source.text())
                .results()
                .map(found -> found.group() + "\n")
                .collect(Collectors.joining());
        String head = (directives.contains("version") ? "" : "#version 330 core\n") + directives + before + "#line 1\n";
        return new Shader.Source(
                source.path(), head + VERSION.matcher(source.text()).replaceAll("") + after);
    }

    void set(String name, float[] numbers) {
        values.put(name, numbers);
    }

    void set(String name, Image image) {
        if (textures.size() < MAX_TEXTURES || textures.containsKey(name)) {
            textures.put(name, image);
        }
    }

    void discard(Image image) {
        textures.values().remove(image);
    }

    /** Makes this the current program with all its uniforms, and returns it, or null if no version has compiled. */
    @Nullable
    ShaderProgram use(GpuCache<Image, GpuTexture> images) {
        ShaderProgram current = program;
        if (current == null) {
            return null;
        }
        current.use();
        values.forEach((name, numbers) ->
                upload(current.uniform(name), types.computeIfAbsent(name, current::typeOf), numbers));
        int unit = TextureUnit.FIRST_CUSTOM;
        for (Map.Entry<String, Image> texture : textures.entrySet()) {
            glActiveTexture(GL_TEXTURE0 + unit);
            images.get(texture.getValue()).bind();
            glUniform1i(current.uniform(texture.getKey()), unit++);
        }
        glActiveTexture(GL_TEXTURE0);
        return current;
    }

    private static void upload(int location, int type, float[] given) {
        switch (type) {
            case GL_FLOAT, GL_BOOL -> glUniform1fv(location, given);
            case GL_FLOAT_VEC2, GL_BOOL_VEC2 -> glUniform2fv(location, padded(given, 2));
            case GL_FLOAT_VEC3, GL_BOOL_VEC3 -> glUniform3fv(location, padded(given, 3));
            case GL_FLOAT_VEC4, GL_BOOL_VEC4 -> glUniform4fv(location, padded(given, 4));
            case GL_FLOAT_MAT2 -> glUniformMatrix2fv(location, false, padded(given, 4));
            case GL_FLOAT_MAT3 -> glUniformMatrix3fv(location, false, padded(given, 9));
            case GL_FLOAT_MAT4 -> glUniformMatrix4fv(location, false, padded(given, 16));
            case GL_INT -> glUniform1iv(location, whole(given, 1));
            case GL_INT_VEC2 -> glUniform2iv(location, whole(given, 2));
            case GL_INT_VEC3 -> glUniform3iv(location, whole(given, 3));
            case GL_INT_VEC4 -> glUniform4iv(location, whole(given, 4));
            case GL_UNSIGNED_INT -> glUniform1uiv(location, whole(given, 1));
            default -> {}
        }
    }

    private static float[] padded(float[] given, int width) {
        return Arrays.copyOf(given, Math.max(1, given.length / width) * width);
    }

    private static int[] whole(float[] given, int width) {
        float[] padded = padded(given, width);
        return IntStream.range(0, padded.length).map(i -> (int) padded[i]).toArray();
    }

    void delete() {
        if (program != null) {
            program.delete();
        }
    }
}
