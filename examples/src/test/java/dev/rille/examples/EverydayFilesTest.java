package dev.rille.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.Mount;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs and systems write them. */
class EverydayFilesTest extends AudioTest {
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

    /** Three pixels wide, with a white one in the last row. The last of the types is 16-bit grey. */
    @ParameterizedTest
    @CsvSource({
        "png,10,false",
        "png,12,false",
        "png,13,false",
        "png,2,true",
        "png,11,false",
        "jpg,1,true",
        "jpg,10,false"
    })
    void greyOneBitPalettedInterlacedAndProgressiveImages(String format, int type, boolean progressive)
            throws IOException {
        BufferedImage image = new BufferedImage(3, 9, type);
        IntStream.range(0, 27).forEach(i -> image.setRGB(i % 3, i / 3, i == 26 ? 0xFFFFFFFF : 0xFF000000));
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        if (format.equals("jpg")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(1);
        }
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("image").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        Screenshot frame = draw("clear(COLOR_RED) draw_texture(load_texture('image'), 0, 0)");
        IntStream.range(0, 27).forEach(i -> assertNear(frame.rgb(i % 3, i / 3), i == 26 ? WHITE : BLACK));
    }

    @Test
    void aWaveWithAnOddSizedChunk() {
        byte[] plain = Fixtures.tone(200, 1, 44100, 1);
        ByteBuffer file = ByteBuffer.allocate(plain.length + 12).order(ByteOrder.LITTLE_ENDIAN);
        file.put(plain, 0, 36)
                .put("note".getBytes(UTF_8))
                .putInt(3)
                .putInt(0x616263)
                .put(plain, 36, plain.length - 36)
                .putInt(4, plain.length + 4);
        write("A.WAV", file.array());
        play("s = load_sound('A.WAV') say(get_sound_length(s)) play_sound(s)", 60);
        assertThat(said).containsExactly("1");
        assertThat(risingCrossings(frames(0, 60))).isCloseTo(200, within(2.0));
        assertThat(peak(frames(5, 50))).isCloseTo(16384, within(300));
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

    @Test
    void spacesAndAccentsInTheGamesFolderAndTheTempFolderUnderLangC() throws Exception {
        TestHosts.needGraphics();
        write("mein Spiel é/däta/x y.png", Fixtures.quadrants());
        write(
                "mein Spiel é/main.lua",
                "create_body_circle(0, 0, 5) print(get_texture_size(load_texture('./däta\\\\..\\\\däta/x y.png')))");
        Path temp = Files.createDirectory(folder.resolve("tëmp dir"));
        try (Command game = Command.java(
                folder,
                Map.of("LC_ALL", "C"),
                "-Djava.io.tmpdir=" + temp,
                "dev.rille.lua.internal.cli.Main",
                "run",
                "mein Spiel é",
                "--headless",
                "--strict",
                "--frames",
                "1")) {
            assertThat(game.status()).as(game.err()).isZero();
            assertThat(game.out() + game.err()).isEqualTo("2\t2\n");
        }
    }
}
