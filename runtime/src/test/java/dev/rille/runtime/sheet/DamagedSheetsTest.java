package dev.rille.runtime.sheet;

import static dev.rille.testing.AsepriteWriter.INDEXED;
import static dev.rille.testing.AsepriteWriter.RGB;
import static dev.rille.testing.AsepriteWriter.VISIBLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.Damage;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.AsepriteWriter;
import dev.rille.testing.AsepriteWriter.Place;
import dev.rille.testing.AsepriteWriter.Tag;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DamagedSheetsTest extends RuntimeTest {
    private static final int COPIES = 500 * Integer.getInteger("rille.fuzz", 1);

    private static AsepriteWriter file(int width, int height) {
        return new AsepriteWriter(width, height, RGB, 100).layer("a");
    }

    private static AsepriteWriter times(int count, AsepriteWriter file, BiConsumer<AsepriteWriter, Integer> step) {
        IntStream.range(0, count).forEach(i -> step.accept(file, i));
        return file;
    }

    private void assertRefused(byte[] file, String reason) {
        logged.clear();
        write("bad.ase", file);
        long sheet = host.services().sheets().load("bad.ase");
        assertThat(handles.isValidStrict(sheet)).isFalse();
        assertThat(host.services().sheets().get(sheet).frames()).hasSize(1);
        assertThat(logged).singleElement().asString().contains("bad.ase", reason);
        host.services().sheets().destroy(sheet);
    }

    @Test
    void aRefusalNamesItsCause() {
        start();
        assertRefused(new byte[0], "the file is empty");
        assertRefused("GIF89a".getBytes(UTF_8), "this is a GIF image, not an Aseprite file");
        assertRefused(Arrays.copyOf(file(1, 1).bytes(), 150), "ends too early");
        assertRefused(file(0, 1).bytes(), "1 frames of 0 by 1 pixels");
        assertRefused(file(1, 1).cel(5, 0).bytes(), "a cel of frame 1 has no layer");
        assertRefused(file(1, 1).hollowCel(0, 2, 2).bytes(), "pixels are missing");
        assertRefused(file(1, 1).layer("b", VISIBLE, 0, 19, 255).bytes(), "'b' has the unknown blend mode 19");
        AsepriteWriter map = file(1, 1).tileLayer("map", 0).tiles(new Place(1, 0, 0), 1, 1);
        assertRefused(map.bytes(), "'map' has no tileset");
        assertRefused(map.tileset(0, 5, 1, 0, 0).bytes(), "'tiles' is kept in another file");
    }

    @Test
    void aSmallFileCannotAskForMuchMemoryOrTime() {
        start();
        assertRefused(file(65535, 65535).bytes(), "a frame has 4294836225 pixels");
        assertRefused(file(20000, 1).bytes(), "do not fit into a texture");
        assertRefused(file(1, 1).hollowCel(0, 65535, 65535).bytes(), "a cel has 4294836225 pixels");
        assertRefused(times(64, file(1024, 1024), (file, i) -> file.frame(1)).bytes(), "the sum of its frames");
        assertRefused(
                times(
                                4,
                                file(1, 1).hollowCel(0, 8192, 8192),
                                (file, i) -> file.frame(1).link(new Place(0, 0, 0), 0))
                        .bytes(),
                "its cels have more than 268435456 pixels");
        assertRefused(
                times(99, file(1, 1), (file, i) -> file.frame(1))
                        .tags(new Tag("t", 0, 99, 0, 65535))
                        .bytes(),
                "with their repeats");
        assertRefused(
                times(66, file(1, 1), (file, i) -> file.group("g", VISIBLE, i, 0, 255))
                        .bytes(),
                "nested more than 64 deep");
    }

    private static byte[] sample(int bits) {
        AsepriteWriter file = new AsepriteWriter(6, 5, bits, 100).header(3, 0);
        file.oldPalette(11, 0, 1, 2, 3).palette(1, -1, 77).userData("sprite").tileset(0, 6, 2, 0, 0, 0, 0, 1, 2, 1, 2);
        file.tags(new Tag("t", 0, 1, 2, 3)).userData("tag").slice("s", 3, new int[] {0, 1, 1, 3, 3, 1, 1, 1, 1, 2, 2});
        file.group("g", VISIBLE, 0, 1, 200)
                .layer("a", VISIBLE, 1, 12, 99)
                .layer("b")
                .tileLayer("map", 0);
        file.cel(new Place(1, -1, 1, 200, 1), 2, 1, 2, -1, -2).rawCel(new Place(2, 3, 3), 1, 1, 2);
        return file.tiles(new Place(3, -1, 0), 2, 1, 0, 1 | AsepriteWriter.FLIP_DIAGONAL, 1)
                .frame(50)
                .link(new Place(1, 0, 0), 0)
                .bytes();
    }

    /** An exception that the reader did not foresee would be logged as "the file is damaged". */
    @Test
    void everyDamagedCopyLoadsOrIsRefusedByTheReaderItself() {
        start();
        Sheets sheets = host.services().sheets();
        Random random = new Random(Long.getLong("rille.seed", 1));
        for (int copy = 0; copy < COPIES; copy++) {
            byte[] bytes = sample(copy % 2 == 0 ? RGB : INDEXED);
            if (copy % 5 == 0) {
                bytes = Damage.to(bytes, random);
            } else {
                for (int i = random.nextInt(3); i >= 0; i--) {
                    bytes[128 + random.nextInt(bytes.length - 128)] =
                            (byte) (random.nextInt(-2, 4) * random.nextInt(65));
                }
            }
            write("damaged.ase", bytes);
            sheets.destroy(sheets.load("damaged.ase"));
        }
        assertThat(logged).hasSizeGreaterThan(5).allMatch(line -> line.contains("damaged.ase"));
        assertThat(logged).noneMatch(line -> line.contains("the file is damaged") || line.contains("memory"));
    }
}
