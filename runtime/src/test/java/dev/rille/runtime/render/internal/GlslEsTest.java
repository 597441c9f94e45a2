package dev.rille.runtime.render.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.LoadException;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.backend.internal.Display;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.input.internal.PendingInput;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import dev.rille.runtime.render.internal.device.UniformType;
import dev.rille.runtime.testing.TestHosts;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Rille's shaders are valid in WebGL 2. Mesa's desktop driver compiles that dialect too. */
@EnabledOnOs(OS.LINUX)
class GlslEsTest {
    private static final String TINTING = """
            #version 330
            in vec2 fragTexCoord;
            uniform sampler2D texture0;
            out vec4 finalColor;
            void main() { float share = %s; finalColor = texture(texture0, fragTexCoord) * share; }
            """;

    private Display display;
    private GraphicsDevice es;

    @BeforeEach
    void open() {
        TestHosts.needGraphics();
        display = Backend.find().openDisplay(WindowSettings.DEFAULT, false, new ScreenSize(1), new PendingInput());
        es = (GraphicsDevice) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {GraphicsDevice.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("shaderLanguage")
                                ? ShaderLanguage.GLSL_ES_300
                                : method.invoke(display.graphics(), arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    @AfterEach
    void close() {
        if (display != null) {
            display.close();
        }
    }

    @Test
    void theSceneShaderCompiles() {
        assertThat(ShaderProgram.builtIn(es, "scene", "", "").typeOf("viewProjection"))
                .isEqualTo(UniformType.MAT4);
    }

    @Test
    void theCodeAroundAGames3dShaderCompiles() {
        Shader3dSources sources = new Shader3dSources(ShaderLanguage.GLSL_ES_300);
        int depth = SceneFeature.DEPTH_ONLY.bit() | SceneFeature.CUT_OUT.bit();
        for (int features : new int[] {0, depth | SceneFeature.FRAMES.bit(), SceneFeature.combinations() - 1 - depth}) {
            ShaderProgram program =
                    new ShaderProgram(es, sources.vertex(null, features), sources.fragment(tinting("1.0"), features));
            assertThat(program.typeOf("rille_viewProjection")).isEqualTo(UniformType.MAT4);
        }
    }

    @Test
    void theBatchShadersCompile() {
        assertLinkedWithEachFeature(Programs2d.builtIn(es));
    }

    @Test
    void theCodeAroundAGamesShaderCompiles() {
        assertLinkedWithEachFeature(Programs2d.custom(es, null, tinting("1.0")));
    }

    @Test
    void theDriverHoldsAShaderToTheStricterDialect() {
        assertLinkedWithEachFeature(Programs2d.custom(display.graphics(), null, tinting("1")));
        assertThatThrownBy(() -> Programs2d.custom(es, null, tinting("1")))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("tint.fs:5");
    }

    private static Shader.Source tinting(String share) {
        return new Shader.Source("tint.fs", TINTING.formatted(share));
    }

    private static void assertLinkedWithEachFeature(Programs2d programs) {
        assertThat(programs.get(0).typeOf("mvp")).isEqualTo(UniformType.MAT4);
        // The plain program stands in if the other is refused.
        for (int features : new int[] {Programs2d.MIPMAPS, Programs2d.MANY_IMAGES, Programs2d.MASKED}) {
            assertThat(programs.get(features)).isNotSameAs(programs.get(0));
        }
    }
}
