package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A game's own shader: its last version that compiled, and its uniforms, which outlast a reload. */
final class GpuShader {
    private static final int MAX_TEXTURES = 8;
    private static final int MAX_UNIFORMS = 1024;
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
    private final List<Uniform> uniforms = new ArrayList<>();
    private Shader.@Nullable Source fragment;
    private Shader.@Nullable Source vertex;
    private @Nullable ShaderProgram program;

    GpuShader(Shader shader) {
        this.shader = shader;
        uniform("colDiffuse").numbers.add(1).add(1).add(1).add(1);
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
            uniforms.forEach(Uniform::forgetProgram);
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

    /** One that a game names beyond the limit is set in vain. */
    Uniform uniform(CharSequence name) {
        for (int i = 0; i < uniforms.size(); i++) {
            if (uniforms.get(i).name.contentEquals(name)) {
                return uniforms.get(i);
            }
        }
        Uniform added = new Uniform(name.toString());
        if (uniforms.size() < MAX_UNIFORMS) {
            uniforms.add(added);
        }
        return added;
    }

    void discard(Image image) {
        uniforms.forEach(uniform -> uniform.image = uniform.image == image ? null : uniform.image);
    }

    /** Makes this the current program with all its uniforms, and returns it, or null if no version has compiled. */
    @Nullable
    ShaderProgram use(GpuCache<Image, GpuTexture> images) {
        ShaderProgram current = program;
        if (current == null) {
            return null;
        }
        current.use();
        int unit = TextureUnit.FIRST_CUSTOM;
        for (int i = 0; i < uniforms.size(); i++) {
            Image image = uniforms.get(i).image;
            if (image == null) {
                uniforms.get(i).upload(current);
            } else if (unit < TextureUnit.FIRST_CUSTOM + MAX_TEXTURES) {
                glActiveTexture(GL_TEXTURE0 + unit);
                images.get(image).bind();
                glUniform1i(current.uniform(uniforms.get(i).name), unit++);
            }
        }
        glActiveTexture(GL_TEXTURE0);
        return current;
    }

    void delete() {
        if (program != null) {
            program.delete();
        }
    }
}
