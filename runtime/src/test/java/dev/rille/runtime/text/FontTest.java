package dev.rille.runtime.text;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2f;

/** Writes and reads small pictures as text, with a character for each pixel and a space between rows. */
abstract class FontTest extends RuntimeTest {
    protected static final long PURE_RED = rgb(255, 0, 0);
    protected static final long PURE_BLUE = rgb(0, 0, 255);

    private static final Map<Character, Integer> PIXELS = Map.of(
            '#',
            0xFFFFFFFF,
            'r',
            0xFFFF0000,
            'g',
            0xFF00FF00,
            'b',
            0xFF0000FF,
            'm',
            0xFFFF00FF,
            'k',
            0xFF000000,
            '.',
            0);

    protected static byte[] png(String rows) {
        return Fixtures.png(
                (rows + " ").indexOf(' '),
                rows.replace(" ", "").chars().map(c -> PIXELS.get((char) c)).toArray());
    }

    /** Draws a frame, and returns its top left corner. Black is a dot, and an unknown colour a question mark. */
    protected String corner(int width, int height) {
        Screenshot picture = drawn();
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> letterOf(picture.rgb(x, y)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    private static String letterOf(int rgb) {
        return rgb == BLACK
                ? "."
                : PIXELS.entrySet().stream()
                        .filter(pixel -> pixel.getValue() == (0xFF000000 | rgb))
                        .map(pixel -> pixel.getKey().toString())
                        .findFirst()
                        .orElse("?");
    }

    /** Pebble has 8 pixels to the em, 8 above the baseline and 2 below. */
    protected void addPebble() throws IOException {
        for (String name : List.of("pebble.ttf", "pebble.fnt", "pebble.png")) {
            write(name, Files.readAllBytes(Repository.path("examples/games/fonts/" + name)));
        }
    }

    protected void addDejaVu() throws IOException {
        write("d.ttf", Files.readAllBytes(Needs.file(Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"))));
    }

    protected double width(long font, String text, float size) {
        return fonts.measure(font, text, size, 0, 0, new Vector2f()).x;
    }
}
