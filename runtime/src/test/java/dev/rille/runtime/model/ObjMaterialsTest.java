package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.testing.Fixtures;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ObjMaterialsTest extends ModelTest {
    private static final String QUAD = """
            v 0 0 0
            v 1 0 0
            v 1 1 0
            v 0 1 0
            vt 0 0
            vt 1 0
            vt 1 1
            vt 0 1
            f 1/1 2/2 3/3 4/4
            """;
    private static final byte[] FOUR = Fixtures.png(2, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF);

    /** The square's colours on a grid of four by four, a row at a time from the top. */
    private String cells(String statements) {
        write("a t.png", FOUR);
        write("m.mtl", "newmtl m\n" + statements);
        write("model", "mtllib m.mtl\nusemtl m\n" + QUAD);
        loadHeadless();
        models.setFilter(model, TextureFilter.POINT);
        models.draw(model, PLAIN);
        Screenshot picture = drawn();
        assertThat(logged).noneMatch(line -> line.startsWith("ERROR"));
        return IntStream.range(0, 16)
                .mapToObj(at -> switch (picture.rgb(106 + at % 4 * 12, 56 + at / 4 * 12)) {
                    case 0xFF0000 -> "r";
                    case 0x00FF00 -> "g";
                    case 0x0000FF -> "b";
                    case WHITE -> "w";
                    default -> "?";
                })
                .collect(Collectors.joining())
                .replaceAll("(....)(?=.)", "$1 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -s 2 2 1 a t.png                          | rgrg bwbw rgrg bwbw
            -s 2 a t.png                              | rgrg rgrg bwbw bwbw
            -s -1 1e0 a t.png                         | ggrr ggrr wwbb wwbb
            -o 0.25 .25 0 a t.png                     | bwwb rggr rggr bwwb
            -o 0.5 -s 2 1 a t.png                     | grgr grgr wbwb wbwb
            -clamp  ON -s 2 2 a t.png                 | rggg rggg rggg bwww
            -clamp off -s 2 2 "a t.png" # twice       | rgrg bwbw rgrg bwbw
            a t.png -s 2 2                            | rgrg bwbw rgrg bwbw
            -mm 0 1 -t 1 1 1 -blendu off -bm 2 a t.png | rrgg rrgg bbww bbww
            -texres 64 -imfchan r -cc on -boost 1.5 -type sphere a t.png | rrgg rrgg bbww bbww
            """)
    void optionsPlaceTheTexture(String statement, String expected) {
        assertThat(cells("map_Kd " + statement)).isEqualTo(expected);
    }

    @Test
    void theGlowHasOptionsOfItsOwn() {
        write("black.png", Fixtures.png(1, 0xFF000000));
        assertThat(cells("map_Kd -clamp on -o 0.5 black.png\nKe 1 1 1\nmap_Ke -s 2 2 a t.png"))
                .isEqualTo("rgrg bwbw rgrg bwbw");
    }

    @ParameterizedTest
    @CsvSource({
        "grün, grän, windows-1252, windows-1252",
        "grün, grän, UTF-8, windows-1252",
        "grün, grän, windows-1252, UTF-16",
        "трава, земля, windows-1251, windows-1251",
        "żółć, żółw, windows-1250, UTF-8",
        "表面, 裏面, windows-31j, windows-31j"
    })
    void namesMayBeInACodePage(String name, String other, String objEncoding, String mtlEncoding) {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        write(name + ".png", Fixtures.png(1, 0xFFC06030));
        write(
                name + ".mtl",
                "newmtl %s\nmap_Kd %1$s.png\nnewmtl %s\nKd 0 0 1\n"
                        .formatted(name, other)
                        .getBytes(Charset.forName(mtlEncoding)));
        write(
                "model",
                ("mtllib " + name + ".mtl\nusemtl " + name + "\n" + QUAD).getBytes(Charset.forName(objEncoding)));
        assertThat(drawModel().rgb(125, 75)).isEqualTo(0xC06030);
        assertThat(logged).noneMatch(line -> line.startsWith("ERROR"));
    }
}
