package dev.rille.runtime.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.error.StartException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A linked pair of shaders. */
final class ShaderProgram {
    private static final List<String> ATTRIBUTES_2D =
            List.of("vertexPosition", "vertexTexCoord", "vertexColor", "vertexSource", "rille_vertexPart");
    /** Mesa writes 0:12(3), NVIDIA 0(12), and others ERROR: 0:12. */
    private static final Pattern PLACE = Pattern.compile("\\d+[:(](\\d+)\\)?(?:\\(\\d+\\))? ?: ?(?:error:? ?)?(.*)");

    private final int program = glCreateProgram();
    private final Map<String, Integer> uniforms = new HashMap<>();

    /** Throws {@link LoadException} with the file and the line if the driver refuses either. */
    ShaderProgram(Shader.Source vertex, Shader.Source fragment) {
        attach(GL_VERTEX_SHADER, vertex);
        attach(GL_FRAGMENT_SHADER, fragment);
        ATTRIBUTES_2D.forEach(name -> glBindAttribLocation(program, ATTRIBUTES_2D.indexOf(name), name));
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw refused(fragment, glGetProgramInfoLog(program));
        }
    }

    /** One of the built-in pairs, {@code NAME.vert} and {@code NAME.frag}. */
    static ShaderProgram builtIn(String name) {
        return builtIn(resource(name + ".vert"), resource(name + ".frag"));
    }

    static ShaderProgram builtIn(Shader.Source vertex, Shader.Source fragment) {
        try {
            return new ShaderProgram(vertex, fragment);
        } catch (LoadException e) {
            throw new StartException(
                    StartException.Reason.NO_OPENGL, "the graphics driver refuses the shader " + e.getMessage(), e);
        }
    }

    static Shader.Source resource(String file) {
        try (InputStream source = requireNonNull(ShaderProgram.class.getResourceAsStream(file), file)) {
            return new Shader.Source(file, new String(source.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void attach(int stage, Shader.Source source) {
        int shader = glCreateShader(stage);
        glShaderSource(shader, source.text());
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw refused(source, glGetShaderInfoLog(shader));
        }
    }

    private LoadException refused(Shader.Source source, String log) {
        delete();
        Matcher first = PLACE.matcher(log.lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                .findFirst()
                .orElse(""));
        return first.find()
                ? new LoadException(source.path() + ":" + first.group(1), first.group(2))
                : new LoadException(source.path(), log.strip());
    }

    int uniform(String name) {
        Integer known = uniforms.get(name);
        return known != null ? known : uniforms.computeIfAbsent(name, first -> glGetUniformLocation(program, name));
    }

    /** A uniform's type, or 0 if the program has none of that name. */
    int typeOf(String name) {
        int index = glGetUniformIndices(program, name.replaceFirst("\\[\\d+]$", ""));
        return index == GL_INVALID_INDEX ? 0 : glGetActiveUniformsi(program, index, GL_UNIFORM_TYPE);
    }

    void use() {
        glUseProgram(program);
    }

    void delete() {
        glDeleteProgram(program);
    }
}
