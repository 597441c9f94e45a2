package dev.rille.runtime.sheet;

import static dev.rille.testing.AsepriteWriter.HIDDEN;
import static dev.rille.testing.AsepriteWriter.INDEXED;
import static dev.rille.testing.AsepriteWriter.RGB;
import static dev.rille.testing.AsepriteWriter.VISIBLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.sheet.Sheet.Box;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.AsepriteWriter;
import dev.rille.testing.AsepriteWriter.Place;
import dev.rille.testing.AsepriteWriter.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetsTest extends RuntimeTest {
    private static final int A = 0xFF0000FF;
    private static final int B = 0x00FF00FF;
    private static final int C = 0x0000FFFF;

    private Sheets sheets() {
        return host.services().sheets();
    }

    private long load(AsepriteWriter file) {
        write("a.ase", file.bytes());
        start();
        return sheets().load("a.ase");
    }

    /** One pixel for each frame. */
    private static AsepriteWriter dots(int... pixels) {
        AsepriteWriter file = new AsepriteWriter(1, 1, RGB, 100).layer("a").cel(0, pixels[0]);
        Arrays.stream(pixels).skip(1).forEach(pixel -> file.frame(100).cel(0, pixel));
        return file;
    }

    /** A row of each frame, from one x to another. */
    private int[] pixels(long sheet, int y, int from, int to) {
        return sheets().get(sheet).frames().stream()
                .map(Sheet.Frame::box)
                .flatMapToInt(box -> IntStream.rangeClosed(from, to)
                        .map(x -> colors.packed(textures.pixel(sheets().texture(sheet), box.x() + x, box.y() + y))))
                .toArray();
    }

    @Test
    void framesHaveTheirDurationsLinkedCelsAndPalettes() {
        AsepriteWriter file = new AsepriteWriter(2, 1, INDEXED, 250).palette(1, A, B);
        file.layer("a").cel(0, 1, 2).frame(0).link(new Place(0, 1, 0), 0);
        long sheet =
                load(file.frame(1).palette(2, C).link(new Place(0, 0, 0), 0).frame(100));
        assertThat(pixels(sheet, 0, 0, 1)).containsExactly(A, B, 0, A, A, C, 0, 0);
        assertThat(sheets().get(sheet).frames())
                .extracting(Sheet.Frame::seconds)
                .containsExactly(0.25, 0.07, 0.001, 0.1);
    }

    @Test
    void eachFrameHasARimOfItsOwnEdge() {
        long sheet = load(dots(A, B, C));
        for (int y = -1; y <= 1; y++) {
            assertThat(pixels(sheet, y, -1, 1)).containsExactly(A, A, A, B, B, B, C, C, C);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 3, 0, 0, 123", "1, 3, 1, 0, 321", "1, 3, 2, 0, 1232", "1, 3, 3, 0, 3212",
        "1, 3, 0, 2, 123123", "1, 3, 1, 1, 321", "1, 3, 2, 1, 123", "1, 3, 2, 2, 12321",
        "1, 3, 3, 3, 3212321", "2, 2, 2, 0, 2", "2, 2, 2, 2, 22", "2, 99, 9, 0, 23"
    })
    void aTagPlaysInItsDirectionAsOftenAsItSays(int first, int last, int direction, int repeats, String order) {
        Sheet sheet = contents(dots(A, A, A, A).tags(new Tag("t", first, last, direction, repeats)));
        Sheet.Tag tag = sheet.tag("t").orElseThrow();
        assertThat(tag.order().toString().replaceAll("\\D", "")).isEqualTo(order);
        for (int step = 0; step < 10; step++) {
            int place = repeats == 0 ? step % order.length() : Math.min(step, order.length() - 1);
            assertThat(sheet.frameAt(tag, 0.1 * step + 0.05)).isEqualTo(order.charAt(place) - '0');
        }
    }

    private Sheet contents(AsepriteWriter file) {
        long sheet = load(file);
        return sheets().get(sheet);
    }

    @Test
    void aSliceHasTheLastKeyBeforeAFrame() {
        int[] plain = {2, 5, 6, 7, 8, 0, 0, 0, 0, Integer.MIN_VALUE, Integer.MIN_VALUE};
        int[] gone = {4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
        Sheet.Slice slice = contents(dots(A).slice("s", 3, new int[] {1, -1, 2, 9, 8, 2, 3, 4, 1, 5, -6}, plain, gone))
                .slice("s")
                .orElseThrow();
        assertThat(slice.at(0)).isEmpty();
        assertThat(slice.at(1))
                .contains(new Sheet.SliceKey(
                        1, new Box(-1, 2, 9, 8), Optional.of(new Box(2, 3, 4, 1)), Optional.of(new Vector2i(5, -6))));
        assertThat(slice.at(3))
                .contains(new Sheet.SliceKey(2, new Box(5, 6, 7, 8), Optional.empty(), Optional.empty()));
        assertThat(slice.at(4)).isEmpty();
    }

    @Test
    void userDataGoesToWhatItFollows() {
        AsepriteWriter file = new AsepriteWriter(1, 1, RGB, 100).palette(0, A).userData("sprite");
        file.tileset(0, 6, 1, 0).userData("tileset").userData("tile");
        file.tags(new Tag("t", 0, 0, 0, 0), new Tag("u", 0, 0, 0, 0))
                .userData("one")
                .userData("två");
        file.layer("a")
                .userData("layer")
                .layer("b", HIDDEN, 0, 0, 255)
                .slice("s", 0)
                .userData("slice");
        file.cel(0, A).chunk(0x2006, new byte[36]).userData("step").frame(100).link(new Place(0, 0, 0), 0);
        Sheet sheet = contents(file.frame(100).cel(0, A));
        assertThat(sheet.data()).isEqualTo("sprite");
        assertThat(sheet.tags()).extracting(Sheet.Tag::data).containsExactly("one", "två");
        assertThat(sheet.layers())
                .containsExactly(new Sheet.Layer("a", true, "layer"), new Sheet.Layer("b", false, ""));
        assertThat(sheet.slices().get(0).data()).isEqualTo("slice");
        assertThat(sheet.frames())
                .extracting(Sheet.Frame::celData)
                .containsExactly(Map.of("a", "step"), Map.of("a", "step"), Map.of());
    }

    @Test
    void namedLayersAreDrawnEvenIfHidden() {
        AsepriteWriter file = new AsepriteWriter(3, 1, RGB, 100).layer("hand").group("arm", HIDDEN, 0, 0, 255);
        file.layer("hand", VISIBLE, 1, 0, 255).layer("ring", HIDDEN, 1, 0, 255);
        long whole = load(file.cel(0, A, 0, 0).cel(2, 0, B, 0).cel(3, 0, 0, C));
        assertThat(pixels(whole, 0, 0, 2)).containsExactly(A, 0, 0);
        assertThat(pixels(sheets().load("a.ase", List.of("arm")), 0, 0, 2)).containsExactly(0, B, 0);
        assertThat(pixels(sheets().load("a.ase", List.of("hand")), 0, 0, 2)).containsExactly(A, B, 0);
        assertThat(pixels(sheets().load("a.ase", List.of("arm/hand", "ring")), 0, 0, 2))
                .containsExactly(0, B, C);
        assertThat(sheets().load("./a.ase", List.of("arm")))
                .isEqualTo(sheets().load("a.ase", List.of("arm")))
                .isNotEqualTo(whole);

        assertThat(handles.isValidStrict(sheets().load("a.ase", List.of("leg"))))
                .isFalse();
        assertThat(logged.get(0)).contains("a.ase", "no layer named 'leg'", "hand, arm, hand, ring");
    }

    @Test
    void anEditReachesTheSameHandlesAndADamagedOneChangesNothing() {
        config.reload(true);
        long sheet = load(dots(A));
        long texture = sheets().texture(sheet);
        byte[] longer = dots(B, C).bytes();
        edit("a.ase", longer);
        assertThat(pixels(sheet, 0, 0, 0)).containsExactly(B, C);
        edit("a.ase", Arrays.copyOf(longer, longer.length - 1));
        assertThat(pixels(sheet, 0, 0, 0)).containsExactly(B, C);
        assertThat(sheets().version(sheet)).isEqualTo(1);
        assertThat(sheets().texture(sheet)).isEqualTo(texture).isNotEqualTo(textures.load("a.ase"));
    }

    @Test
    void aSheetLoadsInTheBackgroundAndTakesItsTextureWithIt() {
        write("a.ase", dots(A, B).bytes());
        start();
        Tasks tasks = host.services().tasks();
        long task = tasks.load(HandleKind.SHEET, "a.ase");
        tasks.finish(task);
        long sheet = tasks.result(task);
        assertThat(sheet).isEqualTo(sheets().load("a.ase"));
        textures.destroy(sheets().texture(sheet));
        assertThat(pixels(sheet, 0, 0, 0)).containsExactly(A, B);
        sheets().destroy(sheet);
        assertThat(handles.count(HandleKind.TEXTURE)).isZero();
    }
}
