package dev.rille.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.References;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.testing.BmFontSamples;
import dev.rille.testing.Fixtures;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BmFontTest extends FontTest {
    @BeforeEach
    void writeFont() {
        write("f.fnt", BmFontSamples.TEXT);
        write("a.png", png("#. ##"));
        write("b.png", png("rg .b"));
    }

    private void draw(String text, float size) {
        long font = fonts.load("f.fnt", size);
        onDraw = () -> fonts.draw(font, text, 0, 0, fonts.size(font), PLAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "xml", "binary"})
    void eachFormHasPagesOffsetsKerningAndColours(String form) {
        write("f.fnt", BmFontSamples.of(form));
        startHeadless();
        draw("ABA\nB", 0);
        assertThat(corner(7, 6)).isEqualTo("#....#. ##rg.## ...b... ....... .rg.... ..b....");
        assertThat(fonts.metrics(fonts.load("f.fnt", 0), 6, new Vector3f())).isEqualTo(vec(4, 2, 6));
        assertThat(logged).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "xml", "binary"})
    void eachFormNamesItsPagesForAnAssetHost(String form) {
        assertThat(References.canRefer("fonts/f.fnt")).isTrue();
        assertThat(References.in("fonts/f.fnt", BmFontSamples.of(form), TextFiles::toUtf8))
                .extracting(References.Reference::name)
                .containsExactly("a.png", "b.png");
    }

    @Test
    void greyAndPackedPagesAreCoverage() {
        write("a.png", png("#k ##"));
        write("f.fnt", BmFontSamples.TEXT.replace("page=1 chnl=15", "page=1 chnl=2"));
        startHeadless();
        shapes.drawRectangle(0, 0, 9, 9, PURE_RED);
        draw("AB", 3);
        assertThat(corner(4, 3)).isEqualTo("#rrr ##r# rrrr");
    }

    @Test
    void hardEdgesStayHardAndSmoothOnesAreFilteredBetweenWholeScales() {
        config.reload(true);
        startHeadless();
        draw("A", 7);
        assertThat(corner(6, 6)).contains("##").doesNotContain("?");
        edit("a.png", Fixtures.png(2, 0xFFFF0000, 0xFF0000FF, 0xFF000000, 0x80000000));
        assertThat(corner(4, 1)).contains("?");
        draw("A", 6);
        assertThat(corner(4, 1)).isEqualTo("rrbb");
    }

    @Test
    void itLoadsInTheBackgroundAndReloadsWithEitherFile() {
        config.reload(true);
        startHeadless();
        Tasks tasks = host.services().tasks();
        long task = tasks.load(HandleKind.FONT, "f.fnt");
        tasks.finish(task);
        assertThat(tasks.result(task)).isEqualTo(fonts.load("f.fnt", 0));
        draw("A\nA", 0);
        assertThat(corner(2, 4)).isEqualTo("#. ## .. #.");
        edit("a.png", png(".g g."));
        assertThat(corner(2, 4)).isEqualTo(".g g. .. .g");
        edit("f.fnt", BmFontSamples.TEXT.replace("lineHeight=3", "lineHeight=2").getBytes(UTF_8));
        assertThat(corner(2, 4)).isEqualTo(".g g. .g g.");
    }

    @Test
    void aShaderReadsItsGlyphs() {
        write("swap.fs", """
                #version 330
                in vec2 fragTexCoord;
                uniform sampler2D texture0;
                out vec4 color;
                void main() { color = texture(texture0, fragTexCoord).bgra; }
                """);
        startHeadless();
        drawState.setShader(shaders.load("swap.fs", null));
        draw("B", 3);
        assertThat(corner(3, 3)).isEqualTo("... .bg ..r");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void itReadsWhatOtherToolsWrite(String encoding) {
        write("pé 1.png", png("## ##"));
        write(
                "f.fnt",
                BmFontSamples.TEXT
                        .replace("a.png", "pé 1.png")
                        .replace(" xadvance=3", "\tletter=\"\"\"  xadvance=4.6")
                        .replace(
                                "kernings",
                                "char id=-1 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=7\nkernings")
                        .replace("\n", "\r\n")
                        .getBytes(Charset.forName(encoding)));
        start();
        assertThat(width(fonts.load("f.fnt", 3), "A漢", 3)).isEqualTo(12);
        assertThat(logged).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lineHeight=3 | lineHeight=0        | line 2: lineHeight must be from 1 to 16384, got 0
            xadvance=4   | xadvance=four       | line 7: xadvance must be a number, got 'four'
            xadvance=4   | ''                  | line 7: the char has no xadvance
            page=1       | page=2              | line 7: the font has no page 2
            id=66 x=0    | id=66 x=2           | line 7: the glyph at 2, 0 lies outside its page, which is 2 by 2 pixels
            width=2      | width=1025          | line 6: width must be from 0 to 1024, got 1025
            b.png        | c.png               | it needs c.png
            common       | uncommon            | the font has no common entry
            kernings     | distanceField       | line 8: distance field fonts are not supported
            """)
    void aDamagedFileGivesTheDefaultFontAndTheCause(String whole, String damaged, String cause) {
        write("f.fnt", BmFontSamples.TEXT.replace(whole, damaged));
        assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"xml, line 12: the file ends in a tag", "binary, the block at byte 106 is cut short"})
    void aFileThatIsCutShortIsRefused(String form, String cause) {
        byte[] whole = BmFontSamples.of(form);
        write("f.fnt", Arrays.copyOf(whole, whole.length - 3));
        assertRefused(cause);
    }

    @Test
    void aTextFileThatLacksItsLastLinesIsReported() {
        write("f.fnt", BmFontSamples.TEXT.replace("count=2", "count=9").replaceFirst("(?s)kernings.*", ""));
        start();
        assertThat(width(fonts.load("f.fnt", 0), "AB", 3)).isEqualTo(7);
        assertThat(logged).singleElement().asString().contains("the file ends after 2 chars, though its count is 9");
    }

    @Test
    void aFileOfAnotherKindIsRefusedAsABmFont() {
        write("f.fnt", "{}");
        assertRefused("not a BMFont file");
    }

    private void assertRefused(String cause) {
        start();
        assertThat(width(fonts.load("f.fnt", 0), "AB", 20)).isEqualTo(width(Fonts.DEFAULT, "AB", 20));
        assertThat(logged).singleElement().asString().contains("f.fnt: " + cause);
    }
}
