package dev.rille.runtime.render.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Program;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Drivers forgive different faults, so Khronos's reference compiler checks every variant of the built-in shaders. */
@Tag("slow")
class GlslValidatorTest {
    private static final Pattern FEATURE = Pattern.compile("#define (RILLE_\\w+)\n");
    private static final Shader.Source GAMES_SHADER = new Shader.Source("plain.fs", """
            in vec2 fragTexCoord;
            uniform sampler2D texture0;
            out vec4 finalColor;
            void main() { finalColor = texture(texture0, fragTexCoord); }
            """);

    @TempDir
    Path folder;

    /** The name of a file for each different source. Its ending tells the stage. */
    private final Map<String, String> files = new LinkedHashMap<>();

    @ParameterizedTest
    @EnumSource
    void everyVariantIsValid(ShaderLanguage language) throws IOException, InterruptedException {
        Needs.program("glslangValidator");
        GraphicsDevice device = collectingDevice(language);
        for (int features = 0; features < SceneFeature.combinations(); features++) {
            String definitions = SceneFeature.definitions(features);
            ShaderProgram.builtIn(device, "scene", definitions, definitions);
        }
        ShaderProgram.builtIn(device, "backdrop", "", "");
        Shader3dSources joined = new Shader3dSources(language);
        int depth = SceneFeature.DEPTH_ONLY.bit() | SceneFeature.CUT_OUT.bit();
        for (int features : new int[] {0, depth, SceneFeature.combinations() - 1 - depth}) {
            collect(joined.vertex(null, features).text(), ".vert");
            collect(joined.fragment(GAMES_SHADER, features).text(), ".frag");
        }
        for (Programs2d programs : List.of(Programs2d.builtIn(device), Programs2d.custom(device, null, GAMES_SHADER))) {
            IntStream.range(0, 2 * Programs2d.MASKED).forEach(programs::get);
        }

        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getValue()), file.getKey());
            command.add(file.getValue());
        }
        try (Command validator = new Command(folder, Map.of(), command)) {
            int status = validator.status();
            assertThat(validator.out()).doesNotContain("ERROR", "WARNING");
            assertThat(status).isZero();
        }
    }

    private GraphicsDevice collectingDevice(ShaderLanguage language) {
        ClassLoader loader = getClass().getClassLoader();
        Object program =
                Proxy.newProxyInstance(loader, new Class<?>[] {Program.class}, (proxy, method, arguments) -> 0);
        return (GraphicsDevice) Proxy.newProxyInstance(
                loader, new Class<?>[] {GraphicsDevice.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("shaderLanguage")) {
                        return language;
                    }
                    collect((String) arguments[0], ".vert");
                    collect((String) arguments[1], ".frag");
                    return program;
                });
    }

    /** Sources that differ only in features which they never ask about count as one. */
    private void collect(String source, String stage) {
        String code = FEATURE.matcher(source).replaceAll("");
        files.putIfAbsent(
                FEATURE.matcher(source).replaceAll(feature -> code.contains(feature.group(1)) ? "$0" : ""),
                files.size() + stage);
    }
}
