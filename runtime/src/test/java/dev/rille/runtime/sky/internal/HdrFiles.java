package dev.rille.runtime.sky.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Writes Radiance files. A pixel is red, green, blue and an exponent, and 0x80808081 is 1, 1, 1. */
final class HdrFiles {
    private HdrFiles() {}

    static byte[] of(String resolution, int... bytes) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(("#?RADIANCE\n# A comment\nFORMAT=32-bit_rle_rgbe\n\n" + resolution + "\n").getBytes(UTF_8));
        IntStream.of(bytes).forEach(file::write);
        return file.toByteArray();
    }

    /** Each channel of a row is in runs, as most programs write it. */
    static byte[] panorama(int width, IntBinaryOperator pixelAt) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(of("-Y " + width / 2 + " +X " + width));
        for (int y = 0; y < width / 2; y++) {
            file.writeBytes(new byte[] {2, 2, (byte) (width >> 8), (byte) width});
            for (int shift = 24; shift >= 0; shift -= 8) {
                for (int x = 0; x < width; x += 2) {
                    byte first = (byte) (pixelAt.applyAsInt(x, y) >> shift);
                    byte second = (byte) (pixelAt.applyAsInt(x + 1, y) >> shift);
                    file.writeBytes(first == second ? new byte[] {(byte) 130, first} : new byte[] {2, first, second});
                }
            }
        }
        return file.toByteArray();
    }
}
