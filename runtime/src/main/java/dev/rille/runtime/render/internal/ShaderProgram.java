package dev.rille.runtime.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.error.StartException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** One of the built-in shader pairs, {@code NAME.vert} and {@code NAME.frag}. */
final class ShaderProgram {
    private final int program = glCreateProgram();
    private final Map<String, Integer> uniforms = new HashMap<>();

    ShaderProgram(String name) {
        attach(GL_VERTEX_SHADER, name + ".vert");
        attach(GL_FRAGMENT_SHADER, name + ".frag");
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw refused(name, glGetProgramInfoLog(program));
        }
    }

    private void attach(int stage, String file) {
        int shader = glCreateShader(stage);
        try (InputStream source = requireNonNull(ShaderProgram.class.getResourceAsStream(file), file)) {
            glShaderSource(shader, new String(source.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw refused(file, glGetShaderInfoLog(shader));
        }
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    private static StartException refused(String name, String log) {
        return new StartException(
                StartException.Reason.NO_OPENGL, "the graphics driver refuses the shader " + name + ": " + log, null);
    }

    int uniform(String name) {
        Integer known = uniforms.get(name);
        return known != null ? known : uniforms.computeIfAbsent(name, first -> glGetUniformLocation(program, name));
    }

    void use() {
        glUseProgram(program);
    }
}
