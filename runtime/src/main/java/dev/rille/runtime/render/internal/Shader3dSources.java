package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins a game's shader with the scene's. The scene's code poses each vertex and fills the inputs, which have raylib's
 * names. So the game's declarations of those are taken out.
 */
final class Shader3dSources {
    private static final String LAYOUT = "(?:\\blayout\\s*\\([^()]{0,80}\\)\\s*)?";
    private static final String PRECISION = "(?:\\w{1,6}p\\s+)?";
    private static final Pattern SUPPLIED = Pattern.compile(LAYOUT
            + "\\b(?:in|out|uniform)\\s+" + PRECISION
            + "(?:vec2\\s+(?:vertex|frag)TexCoord|vec3\\s+(?:(?:vertex|frag)(?:Position|Normal)|viewPos)"
            + "|vec4\\s+(?:vertex|frag)Color|mat4\\s+(?:mvp|mat(?:Model|Normal|View|Projection))|sampler2D\\s+texture0)"
            + "\\s*;");
    private static final Pattern OUTPUT = Pattern.compile(LAYOUT + "\\bout\\s+" + PRECISION + "vec4\\s+(\\w+)\\s*;");
    private static final Pattern READ_OF_TEXTURE0 = Pattern.compile("\\btexture\\s*\\(\\s*texture0\\s*,");
    private static final Pattern VERSION = Pattern.compile("#[ \\t]*version.*");
    private static final String RENAME_MAIN = "#define main rille_gameMain\n";

    private final ShaderLanguage language;
    private final String sceneVertex =
            GlslNames.prefixed(ShaderSources.builtIn("custom3d.vert").text());
    private final String sceneFragment =
            GlslNames.prefixed(ShaderSources.builtIn("custom3d.frag").text());

    Shader3dSources(ShaderLanguage language) {
        this.language = language;
    }

    Shader.Source vertex(Shader.@Nullable Source source, int features) {
        String text = source == null ? "void main() {}" : withoutSupplied(source);
        return ShaderSources.complete(
                language,
                new Shader.Source(source == null ? "custom3d.vert" : source.path(), text),
                SceneFeature.definitions(features) + sceneVertex + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_start(); rille_gameMain(); rille_finish("
                        + text.contains("gl_Position") + "); }\n");
    }

    /** Throws {@link LoadException} if it has no output. */
    Shader.Source fragment(Shader.Source source, int features) {
        Matcher output = OUTPUT.matcher(READ_OF_TEXTURE0
                .matcher(withoutSupplied(source))
                .replaceAll(read -> "rille_readTexture0(" + GlslNames.lineBreaksOf(read.group())));
        if (!output.find()) {
            throw new LoadException(source.path(), "it needs an output, such as 'out vec4 finalColor;'");
        }
        String color = output.group(1);
        return ShaderSources.complete(
                language,
                new Shader.Source(
                        source.path(), output.replaceFirst("vec4 $1;" + GlslNames.lineBreaksOf(output.group()))),
                SceneFeature.definitions(features) + sceneFragment + RENAME_MAIN,
                "\n#undef main\nvoid main() { rille_gameMain(); rille_finish(" + color + "); }\n");
    }

    /** Throws {@link LoadException} if the fragment shader reads an input that nothing writes. */
    static void checkInputs(Shader.@Nullable Source vertex, Shader.Source fragment) {
        ShaderMistakes.refuseUnwrittenInputs(
                fragment.path(), withoutSupplied(fragment), vertex == null ? "" : withoutSupplied(vertex));
    }

    private static String withoutSupplied(Shader.Source source) {
        String text = VERSION.matcher(GlslNames.withoutComments(source.text())).replaceAll("");
        return SUPPLIED.matcher(text).replaceAll(declaration -> GlslNames.lineBreaksOf(declaration.group()));
    }
}
