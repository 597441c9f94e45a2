package dev.rille.lua.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Fixtures;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A game whose text files come from other editors and systems. */
class TextEncodingsTest extends GameTest {
    private static final String GAME = """
            -- Zoë
            local obj, gltf = load_model("a.obj"), load_model("a.gltf")
            set_camera3d(CAMERA3D_DEFAULT, 0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
            function update(frame)
              draw_model(obj) draw_model(gltf)
              draw_rectangle(frame.mouse.x, frame.mouse.y, 1.5, 1.5, hex_color("#00F"))
              event_emit("typed", get_typed_text() .. ("%.1f"):format(1.5) .. ("i"):upper() .. tostring(is_key_down(KEY_I)))
            end
            """;

    private void assertPlays(Function<String, byte[]> save) {
        TestHosts.needGraphics();
        write("main.lua", save.apply(GAME));
        write("a.obj", save.apply("mtllib a.mtl\nusemtl é\nv 0 0 0\nv 0.5 0 0\nv 0.5 1 0\nv 0 1 0\nf 1 2 3 4\n"));
        write("a.mtl", save.apply("newmtl é\nKd 1.0 0 0\n"));
        write(
                "a.gltf",
                save.apply(Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorFactor\": [0, 1.0, 0, 1]}}")));
        write("skin a+b.png", Fixtures.quadrants());
        config.input(InputScript.parse(
                "input", save.apply("1 mouse_move 10.0 20\n1 key_down I\n1 mouse_down middle\n1 text é\n")));
        host = Host.open(config.devices(Devices.HEADLESS)
                .strict(true)
                .mount(Mount.folder(folder))
                .module("lua", Map.of()));
        host.services().events().on("typed", text -> said.add((String) text));
        host.start();
        tick(1);
        Screenshot frame = host.screenshot();
        assertThat(List.of(frame.rgb(110, 75), frame.rgb(175, 75), frame.rgb(10, 20)))
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF);
        assertThat(said).containsExactly("é1.5Itrue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void textWithAMarkWithCrlfAndWithNoLastNewline(String encoding) {
        assertPlays(
                text -> ("\uFEFF" + text.stripTrailing().replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE"})
    void theLocaleMakesNoDifference(String language) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertPlays(text -> text.getBytes(UTF_8));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aStringCutInTheMiddleOfACharacterGetsTheReplacementGlyph() {
        Screenshot frame = draw(
                "draw_text(FONT_DEFAULT, ('aé'):sub(1, 2), 0, 20, 40) draw_text(FONT_DEFAULT, 'a' .. utf8.char(0xFFFD), 0, 120, 40)");
        assertThat(IntStream.range(0, 100 * 100)
                        .allMatch(i -> frame.rgb(i % 100, i / 100) == frame.rgb(i % 100, 100 + i / 100)))
                .isTrue();
        assertThat(inked(frame).width).isGreaterThan(30);
    }
}
