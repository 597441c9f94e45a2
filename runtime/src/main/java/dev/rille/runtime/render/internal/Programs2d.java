package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pair of shaders that draws a 2D batch, with the code added that all such pairs share. Each set of features gets a
 * program of its own, which is linked on first use. So a game pays only for those that it uses.
 */
final class Programs2d {
    static final int MIPMAPS = 1;
    static final int MANY_IMAGES = 2;
    static final int MASKED = 4;

    private static final Pattern OUTPUT = Pattern.compile("(?m)(?:^|[;)])\\s*out\\s+(?:\\w+p\\s+)?vec4\\s+(\\w+)\\s*;");
    private static final Pattern COORDINATE_INPUT =
            Pattern.compile("\\b(?:in|attribute)\\s+(?:\\w+p\\s+)?vec[234]\\s+vertexTexCoord\\b");
    private static final Pattern COMMENT = Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/");
    private static final String RENAME_MAIN = "#define main rille_main\n";

    private final Function<String, ShaderProgram> link;
    private final ShaderProgram plain;
    private final @Nullable ShaderProgram[] byFeatures = new ShaderProgram[2 * MASKED];

    private Programs2d(Function<String, ShaderProgram> link) {
        this.link = link;
        plain = link.apply("");
        byFeatures[0] = plain;
    }

    static Programs2d builtIn(GraphicsDevice device) {
        return new Programs2d(options -> {
            ShaderProgram program = ShaderProgram.builtIn(
                    device, "batch", options + text("part-vertex.glsl"), options + text("part-fragment.glsl"));
            program.use();
            program.set("glyphs", TextureUnit.GLYPHS);
            for (int slot = 1; slot < TextureUnit.SLOT_COUNT; slot++) {
                program.set("images[" + slot + "]", TextureUnit.ofSlot(slot));
            }
            return program;
        });
    }

    /** Throws {@link LoadException} if the driver refuses a game's source. */
    static Programs2d custom(GraphicsDevice device, Shader.@Nullable Source vertex, Shader.Source fragment) {
        Shader.Source vertexOrUsual = vertex == null ? ShaderSources.builtIn("custom.vert") : vertex;
        ShaderLanguage language = device.shaderLanguage();
        return new Programs2d(options -> new ShaderProgram(
                device, customVertex(language, vertexOrUsual, options), customFragment(language, fragment, options)));
    }

    /** Takes a sum of the features above. */
    ShaderProgram get(int features) {
        ShaderProgram program = byFeatures[features];
        if (program == null) {
            try {
                program = link.apply(definitions(features));
            } catch (LoadException e) {
                // The added code took a game's shader past a limit of the driver's. It can still draw without.
                program = plain;
            }
            byFeatures[features] = program;
        }
        return program;
    }

    private static String definitions(int features) {
        return ((features & MIPMAPS) == 0 ? "" : "#define RILLE_MIPMAPS\n")
                + ((features & MANY_IMAGES) == 0 ? "" : "#define RILLE_IMAGES " + TextureUnit.SLOT_COUNT + "\n")
                + ((features & MASKED) == 0 ? "" : "#define RILLE_MASKED\n");
    }

    void delete() {
        Arrays.stream(byFeatures).filter(Objects::nonNull).distinct().forEach(ShaderProgram::delete);
    }

    private static Shader.Source customVertex(ShaderLanguage language, Shader.Source source, String options) {
        boolean hasCoordinate = COORDINATE_INPUT
                .matcher(COMMENT.matcher(source.text()).replaceAll(" "))
                .find();
        // The added code needs GLSL 1.30, which accepts what earlier versions do.
        String text = source.text().replaceFirst("#[ \\t]*version[ \\t]+1[12]0", "#version 130");
        return ShaderSources.complete(
                language,
                new Shader.Source(source.path(), text),
                options + text("part-vertex.glsl") + text("custom-vertex-prelude.glsl") + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_passCoverage(); rille_passPart(rille_imageSize); rille_ownCoord = "
                        + (hasCoordinate ? "vertexTexCoord.xy" : "rille_centres.xy") + "; rille_main(); }\n");
    }

    private static Shader.Source customFragment(ShaderLanguage language, Shader.Source source, String options) {
        Matcher output = OUTPUT.matcher(source.text());
        String color = output.find() ? output.group(1) : null;
        if (color == null) {
            throw new LoadException(source.path(), "it needs an output, such as 'out vec4 finalColor;'");
        }
        return ShaderSources.complete(
                language,
                source,
                options + text("part-fragment.glsl") + text("custom-prelude.glsl") + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_main(); C = clamp(C, 0.0, 1.0); C.rgb *= C.a; C *= rille_coverage * rille_unmasked(); }\n"
                        .replace("C", color));
    }

    private static String text(String resource) {
        return ShaderSources.builtIn(resource).text();
    }
}
