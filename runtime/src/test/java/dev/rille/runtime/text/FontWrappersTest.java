package dev.rille.runtime.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.RareFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontWrappersTest extends RuntimeTest {
    private static byte[] ttf() throws IOException {
        try (InputStream font = Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-Bold.ttf")) {
            return font.readAllBytes();
        }
    }

    private static byte[] collection(byte[] ttf) {
        ByteBuffer file = ByteBuffer.allocate(16 + ttf.length).put("ttcf".getBytes(ISO_8859_1));
        file.putInt(0x10000).putInt(1).putInt(16).put(ttf);
        for (int table = 0; table < file.getShort(20); table++) {
            file.putInt(36 + 16 * table, file.getInt(36 + 16 * table) + 16);
        }
        return file.array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"woff", "ttc"})
    void aWrappedFontDrawsAsThePlainOne(String wrapper) throws IOException {
        write("plain", ttf());
        write("wrapped", wrapper.equals("woff") ? RareFiles.woff(ttf()) : collection(ttf()));
        startHeadless();
        fonts.draw(fonts.load("plain", 30), "AVATAR\nПривет", 0, 0, 30, 1, PLAIN);
        fonts.draw(fonts.load("wrapped", 30), "AVATAR\nПривет", 0, 100, 30, 1, PLAIN);
        Screenshot frame = drawn();
        assertThat(logged).isEmpty();
        assertThat(inked(frame).width).isGreaterThan(70);
        assertThat(IntStream.range(0, 200 * 100)
                        .filter(i -> frame.rgb(i % 200, i / 200) != frame.rgb(i % 200, 100 + i / 200)))
                .isEmpty();
    }

    @Test
    void aWoffThatUnpacksToTooMuchIsRefused() throws IOException {
        write("huge", ByteBuffer.wrap(RareFiles.woff(ttf())).putInt(16, -4).array());
        start();
        fonts.load("huge", 20);
        assertThat(logged).singleElement().asString().contains("larger than the limit");
    }

    /** Two tables that text does not need become a layer and a palette, and the table of outline positions is blanked. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aColourFontLoadsOnlyIfItHasPlainOutlines(boolean blank) throws IOException {
        ByteBuffer font = ByteBuffer.wrap(ttf());
        replace(font, "GPOS", "COLR", RareFiles.hex("0000 0001 0000000E 00000014 0001 0001 0000 0001 0002 0000"));
        replace(font, "GSUB", "CPAL", RareFiles.hex("0000 0001 0001 0001 0000000E 0000 0000FFFF"));
        if (blank) {
            int entry = entry(font, "loca");
            int start = font.getInt(entry + 8);
            Arrays.fill(font.array(), start, start + font.getInt(entry + 12), (byte) 0);
        }
        write("a", font.array());
        start();
        assertThat(handles.isValidStrict(fonts.load("a", 20))).isEqualTo(!blank);
        assertThat(logged).allMatch(line -> line.contains("colour emoji font") && !line.contains("damaged"));
    }

    private static int entry(ByteBuffer font, String tag) {
        return new String(font.array(), 0, 12 + 16 * font.getShort(4), ISO_8859_1).indexOf(tag);
    }

    private static void replace(ByteBuffer font, String oldTag, String tag, byte[] table) {
        int entry = entry(font, oldTag);
        font.put(entry, tag.getBytes(ISO_8859_1))
                .put(font.getInt(entry + 8), table)
                .putInt(entry + 12, table.length);
    }
}
