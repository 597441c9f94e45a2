package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Program;
import dev.rille.runtime.render.internal.device.ShaderException;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import dev.rille.runtime.render.internal.device.UniformType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** A linked pair of shaders, whose uniforms go by name. */
final class ShaderProgram {
    private static final List<String> ATTRIBUTES_2D =
            List.of("vertexPosition", "vertexTexCoord", "vertexColor", "rille_vertexSource", "rille_vertexPart");
    /** Mesa writes 0:12(3), NVIDIA 0(12), and others ERROR: 0:12. */
    private static final Pattern PLACE = Pattern.compile("\\d+[:(](\\d+)\\)?(?:\\(\\d+\\))? ?: ?(?:error:? ?)?(.*)");

    private final Program program;
    private final String prefix;
    private final Map<String, Integer> locations = new HashMap<>();
    private final float[] matrix = new float[16];

    /** Throws {@link LoadException} with the file and the line if the driver refuses either. */
    ShaderProgram(GraphicsDevice device, Shader.Source vertex, Shader.Source fragment) {
        prefix = "";
        try {
            program = device.newProgram(vertex.text(), fragment.text(), ATTRIBUTES_2D);
        } catch (ShaderException e) {
            throw refused(e.isInVertexShader() ? vertex : fragment, String.valueOf(e.getMessage()));
        }
    }

    private ShaderProgram(Program program, String prefix) {
        this.program = program;
        this.prefix = prefix;
    }

    /** Returns the same program, which puts a prefix before the name of each uniform that is set. */
    ShaderProgram withPrefix(String added) {
        return new ShaderProgram(program, added);
    }

    /** One of the built-in pairs, {@code NAME.vert} and {@code NAME.frag}, each with code to go before it. */
    static ShaderProgram builtIn(GraphicsDevice device, String name, String beforeVertex, String beforeFragment) {
        ShaderLanguage language = device.shaderLanguage();
        try {
            return new ShaderProgram(
                    device,
                    ShaderSources.complete(language, ShaderSources.builtIn(name + ".vert"), beforeVertex, ""),
                    ShaderSources.complete(language, ShaderSources.builtIn(name + ".frag"), beforeFragment, ""));
        } catch (LoadException e) {
            throw new StartException(
                    StartException.Reason.NO_OPENGL, "the graphics driver refuses the shader " + e.getMessage(), e);
        }
    }

    private static LoadException refused(Shader.Source source, String log) {
        Matcher first = PLACE.matcher(log.lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                .findFirst()
                .orElse(""));
        return first.find()
                ? new LoadException(source.path() + ":" + first.group(1), first.group(2))
                : new LoadException(source.path(), log.strip());
    }

    private int location(String name) {
        Integer known = locations.get(name);
        if (known == null) {
            known = program.location(prefix + name);
            locations.put(name, known);
        }
        return known;
    }

    /** Returns null if the program has no uniform of that name that takes numbers. */
    @Nullable
    UniformType typeOf(String name) {
        return program.typeOf(name.replaceFirst("\\[\\d+]$", ""));
    }

    void use() {
        program.use();
    }

    void set(String name, int value) {
        program.setInt(location(name), value);
    }

    void set(String name, boolean value) {
        set(name, value ? 1 : 0);
    }

    void set(String name, float value) {
        program.setFloat(location(name), value);
    }

    void set(String name, float x, float y) {
        program.setVec2(location(name), x, y);
    }

    void set(String name, float x, float y, float z) {
        program.setVec3(location(name), x, y, z);
    }

    void set(String name, float x, float y, float z, float w) {
        program.setVec4(location(name), x, y, z, w);
    }

    void set(String name, Matrix4fc value) {
        set(name, UniformType.MAT4, value.get(matrix), 1);
    }

    void set(String name, UniformType type, float[] values, int elements) {
        program.set(location(name), type, values, elements);
    }

    void delete() {
        program.delete();
    }
}
