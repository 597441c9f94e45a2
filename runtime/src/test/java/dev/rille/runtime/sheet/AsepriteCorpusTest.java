package dev.rille.runtime.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.runtime.testing.RuntimeTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's files, against the pictures that Aseprite exported: NAME.png, or NAME_01.png for each frame. */
@EnabledIfSystemProperty(named = "rille.corpus", matches = ".+")
@Tag("slow")
class AsepriteCorpusTest extends RuntimeTest {
    private static final Path CORPUS = Path.of(System.getProperty("rille.corpus", ""), "aseprite");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(CORPUS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".aseprite"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aFileLoadsAndHasItsExportedPixels(String name) throws IOException {
        config.mount(Mount.folder(CORPUS));
        start();
        Sheets sheets = host.services().sheets();
        long sheet = sheets.load(name);
        List<Sheet.Frame> frames = sheets.get(sheet).frames();
        assertPicture(name.replace(".aseprite", ".png"), textures.load(name), 0, 0);
        for (int i = 0; i < frames.size(); i++) {
            Sheet.Box box = frames.get(i).box();
            assertPicture(
                    name.replace(".aseprite", "_%02d.png".formatted(i + 1)), sheets.texture(sheet), box.x(), box.y());
        }
        assertThat(logged).isEmpty();
    }

    private void assertPicture(String name, long texture, int left, int top) throws IOException {
        if (!Files.exists(CORPUS.resolve(name))) {
            return;
        }
        long expected = textures.load(name);
        for (int y = 0; y < textures.height(expected); y++) {
            for (int x = 0; x < textures.width(expected); x++) {
                assertThat(visible(texture, left + x, top + y))
                        .as("%s at %d, %d", name, x, y)
                        .isEqualTo(visible(expected, x, y));
            }
        }
    }

    private int visible(long texture, int x, int y) {
        int rgba = colors.packed(textures.pixel(texture, x, y));
        return (rgba & 255) == 0 ? 0 : rgba;
    }
}
