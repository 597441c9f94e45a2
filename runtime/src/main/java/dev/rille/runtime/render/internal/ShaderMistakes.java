package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds mistakes in a game's shader that a driver lets pass, or explains badly. */
final class ShaderMistakes {
    private static final Pattern CONDITIONAL = Pattern.compile("(?s)#[ \\t]*if.*#[ \\t]*endif");
    private static final Pattern INPUTS =
            Pattern.compile("\\bin\\s++(?:(?:low|medium|high)p\\s++)?\\w++([\\w\\s,\\[\\]]{1,500}+);");
    private static final Pattern NAME = Pattern.compile("(?<![\\w\\[])[A-Za-z_]\\w*");
    private static final Pattern SURFACE = Pattern.compile("\\b(?:Surface|getSurface|shadeSurface)\\b");
    private static final Pattern OWN_SURFACE = Pattern.compile("\\bstruct\\s+Surface\\b");

    private ShaderMistakes() {}

    /** Both texts are without comments, and without the declarations of what Rille supplies. */
    static void refuseUnwrittenInputs(String path, String fragment, String vertex) {
        // Only the driver knows which conditional parts count.
        String certain = CONDITIONAL.matcher(fragment).replaceAll(" ");
        Matcher inputs = INPUTS.matcher(certain);
        while (inputs.find()) {
            Matcher names = NAME.matcher(inputs.group(1));
            while (names.find()) {
                String name = names.group();
                if (isDeclaredAndUsed(name, certain) && !isDeclaredAndUsed(name, vertex)) {
                    throw new LoadException(
                            path,
                            "nothing writes its input '" + name + "'; write it in a vertex shader, or use"
                                    + " fragPosition, fragNormal, fragTexCoord or fragColor");
                }
            }
        }
    }

    private static boolean isDeclaredAndUsed(String name, String text) {
        return Pattern.compile("\\b" + name + "\\b")
                        .matcher(text)
                        .results()
                        .limit(2)
                        .count()
                == 2;
    }

    /** Takes the driver's refusal of a 2D shader, and adds the cause if the shader is meant for models. */
    static LoadException explainedFor2d(LoadException refusal, Shader.Source fragment) {
        String text = GlslNames.withoutComments(fragment.text());
        if (!SURFACE.matcher(text).find() || OWN_SURFACE.matcher(text).find()) {
            return refusal;
        }
        return new LoadException(
                refusal.path(),
                "Surface, getSurface and shadeSurface work only on models and billboards, and not in 2D: "
                        + refusal.reason(),
                refusal);
    }
}
