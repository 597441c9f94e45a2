package dev.rille.runtime.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rille's own shader files, and what turns a file into the text that a device compiles. */
final class ShaderSources {
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*(version|extension).*$");
    private static final Pattern INCLUDE = Pattern.compile("(?m)^#include \"(.+)\"$");
    private static final String PRECISIONS =
            "precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";

    private ShaderSources() {}

    /** Returns the file, with each {@code #include "name"} replaced by that file. */
    static Shader.Source builtIn(String file) {
        try (InputStream source = requireNonNull(ShaderSources.class.getResourceAsStream(file), file)) {
            Matcher includes = INCLUDE.matcher(new String(source.readAllBytes(), UTF_8));
            return new Shader.Source(
                    file,
                    includes.replaceAll(found ->
                            Matcher.quoteReplacement(builtIn(found.group(1)).text())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds code around a file. Its directives come first, and its lines keep their numbers. */
    static Shader.Source complete(ShaderLanguage language, Shader.Source source, String before, String after) {
        String directives = DIRECTIVE
                .matcher(source.text())
                .results()
                .map(found -> found.group() + "\n")
                .collect(Collectors.joining());
        String head =
                switch (language) {
                    case GLSL_330 -> (directives.contains("version") ? "" : "#version 330 core\n") + directives;
                    case GLSL_ES_300 ->
                        "#version 300 es\n" + directives.replaceAll(".*#\\s*version.*\n", "") + PRECISIONS;
                };
        return new Shader.Source(
                source.path(),
                head + before + "#line 1\n" + DIRECTIVE.matcher(source.text()).replaceAll("") + after);
    }
}
