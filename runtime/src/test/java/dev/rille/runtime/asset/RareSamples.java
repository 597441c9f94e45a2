package dev.rille.runtime.asset;

import static dev.rille.testing.RareFiles.bmp;
import static dev.rille.testing.RareFiles.extensible;
import static dev.rille.testing.RareFiles.hex;
import static dev.rille.testing.RareFiles.multiplexed;
import static dev.rille.testing.RareFiles.wav;
import static dev.rille.testing.RareFiles.woff;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Samples of the formats' rarer variants, some of them made from the common samples. */
final class RareSamples {
    private RareSamples() {}

    static void addTo(Path samples) throws IOException {
        byte[] palette = hex("0000FF00 00FF0000 FF000000");
        Files.write(
                samples.resolve("rle8.bmp"), bmp(40, 3, 8, 1, palette, hex("0301 0000 0003 00010200 0002 0001 0001")));
        Files.write(samples.resolve("rle4.bmp"), bmp(108, 2, 4, 2, palette, hex("0312 0000 0003 0120 0001")));
        Files.write(
                samples.resolve("masks.bmp"),
                bmp(56, -2, 16, 3, hex("000F0000 F0000000 0F000000 00F00000"), new byte[16]));
        Files.write(samples.resolve("deep.ppm"), ("P6\n# note\n2 2\n1023\n" + "\1".repeat(24)).getBytes(ISO_8859_1));

        byte[] blocks = new byte[600];
        new Random(1).nextBytes(blocks);
        for (int at = 0; at < blocks.length; at += 256) {
            blocks[at] = 0;
            blocks[at + 1] = 1;
        }
        Files.write(samples.resolve("ima.wav"), wav(0x11, 2, 256, 4, hex("F900"), blocks));
        Files.write(
                samples.resolve("ms.wav"), extensible(wav(2, 2, 256, 4, hex("F400 0200 00010000 000200FF"), blocks)));
        Files.write(samples.resolve("law.wav"), wav(7, 1, 1, 8, new byte[0], blocks));
        Files.write(
                samples.resolve("mp3.wav"),
                wav(0x55, 2, 1, 0, new byte[12], Files.readAllBytes(samples.resolve("a.mp3"))));

        byte[] otherStream = ("OggS\0\6" + "\0".repeat(20) + "\1\7\200theora").getBytes(ISO_8859_1);
        Files.write(
                samples.resolve("cover.ogg"), multiplexed(otherStream, Files.readAllBytes(samples.resolve("a.ogg"))));
        Files.write(samples.resolve("a.woff"), woff(Files.readAllBytes(samples.resolve("a.ttf"))));
    }
}
