package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.glUniform1i;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A pair of shaders that draws a 2D batch, with the code added that all such pairs share. Keeping to a part of an image is
 * much more work with mipmaps, so those get a second program, which is linked on first use.
 */
final class Programs2d {
    private static final Pattern VERSION = Pattern.compile("(?m)^[ \\t]*#[ \\t]*(version|extension).*$");
    private static final Pattern OUTPUT = Pattern.compile("(?m)(?:^|[;)])\\s*out\\s+(?:\\w+p\\s+)?vec4\\s+(\\w+)\\s*;");
    private static final Pattern COORDINATE_INPUT =
            Pattern.compile("\\b(?:in|attribute)\\s+(?:\\w+p\\s+)?vec[234]\\s+vertexTexCoord\\b");
    private static final Pattern COMMENT = Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/");
    private static final String MIPMAPS = "#define RILLE_MIPMAPS\n";
    private static final String RENAME_MAIN = "#define main rille_main\n";

    private final Function<String, ShaderProgram> link;
    private final ShaderProgram plain;
    private @Nullable ShaderProgram mipmapped;

    private Programs2d(Function<String, ShaderProgram> link) {
        this.link = link;
        plain = link.apply("");
    }

    static Programs2d builtIn() {
        return new Programs2d(options -> {
            ShaderProgram program = ShaderProgram.builtIn(
                    adapted(ShaderProgram.resource("batch.vert"), options + text("part-vertex.glsl"), ""),
                    adapted(ShaderProgram.resource("batch.frag"), options + text("part-fragment.glsl"), ""));
            program.use();
            glUniform1i(program.uniform("glyphs"), TextureUnit.GLYPHS);
            return program;
        });
    }

    /** Throws {@link LoadException} if the driver refuses a game's source. */
    static Programs2d custom(Shader.@Nullable Source vertex, Shader.Source fragment) {
        Shader.Source vertexOrUsual = vertex == null ? ShaderProgram.resource("custom.vert") : vertex;
        return new Programs2d(
                options -> new ShaderProgram(customVertex(vertexOrUsual, options), customFragment(fragment, options)));
    }

    ShaderProgram get(boolean mipmaps) {
        if (!mipmaps) {
            return plain;
        }
        if (mipmapped == null) {
            try {
                mipmapped = link.apply(MIPMAPS);
            } catch (LoadException e) {
                // The added code took a game's shader past a limit of the driver's. It can still draw without.
                mipmapped = plain;
            }
        }
        return mipmapped;
    }

    void delete() {
        plain.delete();
        if (mipmapped != null && mipmapped != plain) {
            mipmapped.delete();
        }
    }

    private static Shader.Source customVertex(Shader.Source source, String options) {
        boolean hasCoordinate = COORDINATE_INPUT
                .matcher(COMMENT.matcher(source.text()).replaceAll(" "))
                .find();
        // The added code needs GLSL 1.30, which accepts what earlier versions do.
        String text = source.text().replaceFirst("#[ \\t]*version[ \\t]+1[12]0", "#version 130");
        return adapted(
                new Shader.Source(source.path(), text),
                options + text("part-vertex.glsl") + "out vec2 rille_ownCoord;\n" + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_passPart(); rille_ownCoord = "
                        + (hasCoordinate ? "vertexTexCoord.xy" : "rille_centres.xy") + "; rille_main(); }\n");
    }

    private static Shader.Source customFragment(Shader.Source source, String options) {
        Matcher output = OUTPUT.matcher(source.text());
        String color = output.find() ? output.group(1) : null;
        if (color == null) {
            throw new LoadException(source.path(), "it needs an output, such as 'out vec4 finalColor;'");
        }
        return adapted(
                source,
                options + text("part-fragment.glsl") + text("custom-prelude.glsl") + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_main(); C = clamp(C, 0.0, 1.0); C.rgb *= C.a; }\n"
                        .replace("C", color));
    }

    private static String text(String resource) {
        return ShaderProgram.resource(resource).text();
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
}
