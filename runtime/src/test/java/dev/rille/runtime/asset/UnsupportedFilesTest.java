package dev.rille.runtime.asset;

import static dev.rille.testing.RareFiles.bmp;
import static dev.rille.testing.RareFiles.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import dev.rille.testing.RareFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A valid file that cannot be loaded is refused by the name of its format. */
class UnsupportedFilesTest extends RuntimeTest {
    private void assertRefused(String kind, String name) {
        start();
        long handle =
                switch (kind) {
                    case "texture" -> textures.load("out");
                    case "font" -> fonts.load("out", 20);
                    case "sound" -> sounds.load("out");
                    case "music" -> music.load("out");
                    default -> throw new IllegalArgumentException(kind);
                };
        assertThat(handles.isValidStrict(handle)).isFalse();
        assertThat(logged)
                .singleElement()
                .asString()
                .startsWith("ERROR out: ")
                .contains(name, "convert it to ", "for example with ")
                .doesNotContain("damaged");
    }

    /** The start of a file is text, with other bytes as hexadecimal digits in braces. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            texture | WebP       | RIFF{4C000000}WEBPVP8L
            texture | AVIF       | {0000001C}ftypmif1{00000000}mif1avifmiaf
            texture | HEIC       | {00000018}ftypheic{00000000}mif1heic
            texture | PSD        | 8BPS{0001 000000000000 0004 00000001 00000001 0008 0004}
            texture | 16-bit     | 8BPS{0001 000000000000 0003 00000001 00000001 0010 0003 00000000 00000000 00000000 0001}
            texture | SVG        | <?xml version="1.0"?>{0A}<!-- a note --><svg width="1">
            texture | QOI        | qoif{00000001 00000001 0400}
            texture | DDS        | DDS {7C000000}
            texture | KTX        | {AB}KTX 20{BB0D0A1A0A}
            texture | ICO        | {0000 0100 0100 1010 0000 0100 2000}
            texture | JPEG XL    | {FF0A FA}
            texture | 12-bit     | {FFD8 FFE0 0004 0000 FFC1 000B 0C 0008 0008 01 011100}
            texture | arithmetic | {FFD8 FFCC 0004 0010 FFC9 000B 08 0008 0008 01 011100}
            texture | lossless   | {FFD8 FFC3 000B 08 0008 0008 01 011100}
            texture | DIB        | {28000000 25000000 17000000 0100 0800}
            texture | DPX        | SDPX{00002000}V2.0
            texture | MNG        | {8A}MNG{0D0A1A0A}
            texture | colour map | {00 01 01 0200 0200 18 0000 0000 0200 0100 08 00}
            sound   | 8SVX       | FORM{0000567E}8SVXVHDR
            font    | WOFF2      | wOF2{00010000}
            font    | Type 1     | %!PS-AdobeFont-1.0: Sample
            sound   | Opus       | OggS{0006 0000000000000000 01000000 00000000 00000000 01 13}OpusHead{0101 0000 80BB0000 0000 00}
            music   | M4A        | {0000001C}ftypM4A {00000200}
            music   | AAC        | ID3{040000 00000002 0000 FFF1 5080}
            music   | WMA        | {3026B2758E66CF11}
            music   | MIDI       | MThd{00000006}
            music   | XM tracker | Extended Module: sample
            music   | MP2        | {FFFD 8004}
            """)
    void aFormatIsKnownByItsStart(String kind, String name, String start) {
        String text = Pattern.compile("\\{(.*?)}")
                .matcher(start)
                .replaceAll(digits -> Matcher.quoteReplacement(new String(hex(digits.group(1)), ISO_8859_1)));
        write("out", Arrays.copyOf(text.getBytes(ISO_8859_1), 200));
        assertRefused(kind, name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AIFF       | sox in.wav -t aiff out
            Sun AU     | sox in.wav -t au out
            RIFX       | sox in.wav -B -t wav out
            GSM        | sox in.wav -e gsm -t wav out
            6 channels | sox in.wav -c 6 -t wav out
            Ogg FLAC   | flac --ogg in.wav -o out
            free-format | lame --freeformat -b 20 in.wav out
            """)
    @Tag("slow")
    void aSoundFromAnEncoder(String name, String encoder) throws Exception {
        write("in.wav", Fixtures.tone(200, 0.1, 8000, 1));
        run(encoder);
        assertRefused("sound", name);
    }

    @ParameterizedTest
    @CsvSource({"0x161, 16, WMA", "0x11, 3, 3-bit IMA ADPCM", "0x1234, 8, encoding 0x1234"})
    void aWavNamesItsEncoding(int encoding, int bits, String name) {
        write("out", RareFiles.extensible(RareFiles.wav(encoding, 1, 256, bits, new byte[0], new byte[256])));
        assertRefused("music", name);
    }

    @ParameterizedTest
    @CsvSource({"40, 64, 0, 64-bit", "64, 24, 4, RLE24", "64, 1, 3, Huffman", "40, 32, 11, CMYK"})
    void aBmpNamesItsEncoding(int header, int depth, int compression, String name) {
        write("out", bmp(header, 1, depth, compression, new byte[0], new byte[24]));
        assertRefused("texture", name);
    }

    @Test
    void aTiff() throws IOException {
        ImageIO.write(new BufferedImage(2, 2, 1), "tiff", folder.resolve("out").toFile());
        assertRefused("texture", "TIFF");
    }

    @Test
    void aBitmapFontThatFreeTypeCanOpen() {
        write("out", """
                STARTFONT 2.1
                FONT dot
                SIZE 8 75 75
                FONTBOUNDINGBOX 1 1 0 0
                CHARS 1
                STARTCHAR A
                ENCODING 65
                SWIDTH 500 0
                DWIDTH 2 0
                BBX 1 1 0 0
                BITMAP
                80
                ENDCHAR
                ENDFONT
                """);
        assertRefused("font", "BDF bitmap font");
    }

    @Test
    void aFileOfAnotherKindIsToldWhereItBelongs() {
        write("a", Fixtures.quadrants());
        write("b", Fixtures.tone(200, 0.1, 8000, 1));
        write("c", "RIFF\0\0\0\0WEBPVP8 ");
        start();
        sounds.load("a");
        fonts.load("a", 20);
        textures.load("b");
        music.load("c");
        assertThat(logged)
                .containsExactly(
                        "ERROR a: this is a PNG image, not a sound; load it as a texture",
                        "ERROR a: this is a PNG image, not a font; load it as a texture",
                        "ERROR b: this is a WAV sound, not an image; load it as a sound or as music",
                        "ERROR c: this is a WebP image, not a sound");
    }

    @Test
    void aDamagedFileIsStillCalledSo() {
        write("a", Arrays.copyOf(Fixtures.quadrants(), 40));
        write("b", Arrays.copyOf(bmp(40, 1, 24, 0, new byte[0], new byte[12]), 56));
        write("c", "wOFF and no more");
        start();
        textures.load("a");
        textures.load("b");
        fonts.load("c", 20);
        assertThat(logged).hasSize(3).allMatch(line -> line.contains("damaged"));
    }
}
