package dev.rille.runtime.texture;

import static dev.rille.testing.RareFiles.bmp;
import static dev.rille.testing.RareFiles.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageVariantsTest extends RuntimeTest {
    /** As ARGB. A small r is red at a third of full alpha. */
    private static final Map<Character, Integer> COLORS =
            Map.of('R', 0xFFFF0000, 'G', 0xFF00FF00, 'B', 0xFF0000FF, 'r', 0x55FF0000, '.', 0);

    private static int[] colors(String letters) {
        return letters.chars()
                .map(letter -> COLORS.getOrDefault((char) letter, 1))
                .toArray();
    }

    private int[] load(int width, int height) {
        start();
        long texture = textures.load("image");
        assertThat(logged).isEmpty();
        assertThat(List.of(textures.width(texture), textures.height(texture))).containsExactly(width, height);
        return IntStream.range(0, width * height)
                .mapToLong(i -> textures.pixel(texture, i % width, i / width))
                .mapToInt(color -> Integer.rotateRight(colors.packed(color), 8))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12  |  1 | 24 | 0 | ''                                  | 0000FF 00FF00 FF0000 000000     | RGB
            12  |  1 |  4 | 0 | 0000FF 00FF00 FF0000                | 21000000                        | BGR
            16  |  1 |  8 | 0 | 0000FF00 00FF0000 FF000000          | 02010000                        | BGR
            64  |  1 |  2 | 0 | 0000FF00 00FF0000 FF000000          | 18000000                        | RGB
            40  |  2 |  1 | 0 | 0000FF00 00FF0000                   | A0000000 20000000               | RRGGRG
            40  | -2 |  1 | 0 | 0000FF00 00FF0000                   | A0000000 20000000               | GRGRRG
            40  |  1 | 24 | 0 | 1122                                | 0000FF 00FF00 FF0000            | RGB
            124 |  1 | 24 | 0 | ''                                  | 0000FF 00FF00 FF0000 000000     | RGB
            40  |  1 | 16 | 0 | ''                                  | 007C E003 1F00 0000             | RGB
            40  |  1 | 32 | 0 | ''                                  | 0000FF00 00FF0000 FF000000      | RGB
            40  |  1 | 32 | 0 | ''                                  | 0000FF55 00FF00FF 00000000      | rG.
            40  |  1 | 16 | 3 | 00F80000 E0070000 1F000000          | 00F8 E007 1F00 0000             | RGB
            52  |  1 | 32 | 3 | FF000000 00FF0000 0000FF00          | FF000011 00FF0022 0000FF33      | RGB
            56  |  1 | 16 | 3 | 000F0000 F0000000 0F000000 00F00000 | 005F F0F0 0000 0000             | rG.
            108 |  1 | 32 | 3 | 000000FF 0000FF00 00FF0000 FF000000 | 550000FF FF00FF00 FFFF0000      | rGB
            40  |  1 | 32 | 6 | 0000F03F 00FC0F00 FF030000 000000C0 | 0000F07F 00FC0FC0 FF0300C0      | rGB
            40  |  2 |  8 | 1 | 0000FF00 00FF0000 FF000000          | 0301 0000 0003 02010200 0001    | BGBGGG
            40  |  2 |  8 | 1 | 0000FF00 00FF0000 FF000000          | 0101 0002 0101 0102 0001        | RRBGRR
            124 |  2 |  4 | 2 | 0000FF00 00FF0000 FF000000          | 0412 0000 0003 0120 0001        | RGBGBG
            """)
    void everyKindOfBmp(int header, int height, int depth, int compression, String tables, String data, String pixels) {
        write("image", bmp(header, height, depth, compression, hex(tables), hex(data)));
        assertThat(load(3, Math.abs(height))).containsExactly(colors(pixels));
    }

    @ParameterizedTest
    @CsvSource({"BI_RGB,1", "BI_RGB,12", "BI_RGB,13", "BI_RLE8,13", "BI_PNG,1"})
    void aBmpFromTheJdk(String compression, int type) throws IOException {
        BufferedImage image = new BufferedImage(37, 9, type);
        Random random = new Random(1);
        IntStream.range(0, 37 * 9)
                .forEach(i -> image.setRGB(i % 37, i / 37, i % 16 < 6 ? -1 : random.nextInt() | 255 << 24));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("bmp").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("image").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        assertThat(load(37, 9)).containsExactly(image.getRGB(0, 0, 37, 9, null, 0, 37));
    }

    @Test
    void aTgaThatRunsFromRightToLeft() {
        write("image", hex("000002 0000000000 00000000 0300 0100 18 10 0000FF 00FF00 FF0000"));
        assertThat(load(3, 1)).containsExactly(colors("BGR"));
    }

    @ParameterizedTest
    @CsvSource({"15, 0F 05 00", "255, FF 55 00", "1023, 03FF 0155 0000", "65535, FF80 5500 0010"})
    void aPpmHasItsOwnValueOfWhite(int white, String samples) {
        write(
                "image",
                ("P6\n# a note\n1 1\n" + white + "\n" + new String(hex(samples), ISO_8859_1)).getBytes(ISO_8859_1));
        assertThat(load(1, 1)).containsExactly(0xFFFF5500);
    }

    @ParameterizedTest
    @CsvSource({"jpg", "gif"})
    void anImageWithOtherDataAfterItReloadsAndACutOneDoesNot(String format) throws IOException {
        ImageIO.write(
                new BufferedImage(8, 8, 1), format, folder.resolve("image").toFile());
        byte[] whole = java.nio.file.Files.readAllBytes(folder.resolve("image"));
        config.reload(true);
        start();
        textures.load("image");
        byte[] longer = Arrays.copyOf(whole, whole.length + 4);
        System.arraycopy(hex("FFDA"), 0, longer, whole.length, 2);
        edit("image", longer);
        assertThat(logged).last().asString().isEqualTo("INFO reloaded image");
        edit("image", Arrays.copyOf(whole, whole.length - 3));
        assertThat(logged).last().asString().contains("cut short");
    }
}
