package dev.rille.runtime.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Cuts and mutates files. */
public final class Damage {
    private static final List<Integer> EDGES =
            List.of(0, 1, -1, 255, 65535, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "7",
            "65536",
            "2147483647",
            "99999999999",
            "1e39",
            "-1e39",
            "1e-39",
            "0.5",
            "null",
            "[]");

    private Damage() {}

    public static byte[] to(byte[] whole, Random random) {
        if (random.nextInt(5) == 0) {
            return Arrays.copyOf(whole, place(whole.length, random));
        }
        byte[] file = whole.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0 && file.length > 8; changes--) {
            int at = place(file.length - 4, random);
            switch (random.nextInt(5)) {
                case 0 -> file[at] = (byte) random.nextInt();
                case 1 -> file[at] = (byte) (file[at] ^ (1 << random.nextInt(8)));
                case 2 ->
                    ByteBuffer.wrap(file)
                            .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                            .putInt(at, EDGES.get(random.nextInt(EDGES.size())));
                case 3 -> System.arraycopy(whole, random.nextInt(whole.length - 4), file, at, 4);
                default -> file = withOtherNumber(file, at, random);
            }
        }
        return file;
    }

    /** Headers hold the sizes and the counts, so half of the damage goes near the start. */
    private static int place(int length, Random random) {
        return random.nextInt(random.nextBoolean() ? length : Math.min(length, 16 << random.nextInt(8)));
    }

    private static byte[] withOtherNumber(byte[] file, int from, Random random) {
        String text = new String(file, ISO_8859_1);
        Matcher number = Pattern.compile("-?\\d[\\d.]*").matcher(text);
        if (!number.find(from)) {
            return file;
        }
        String other = NUMBERS.get(random.nextInt(NUMBERS.size()));
        // A GLB file states the length of its JSON.
        String fitted = text.startsWith("glTF")
                ? (other + " ".repeat(64))
                        .substring(0, Math.min(64, number.group().length()))
                : other;
        return (text.substring(0, number.start()) + fitted + text.substring(number.end())).getBytes(ISO_8859_1);
    }

    /** Mends the checksum of each whole page. */
    public static byte[] withOggChecksums(byte[] ogg) {
        ByteBuffer pages = ByteBuffer.wrap(ogg).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0, end; at + 27 + 255 < ogg.length; at = end) {
            int table = at + 27;
            end = table
                    + IntStream.range(0, ogg[at + 26] & 255)
                            .map(i -> 1 + (ogg[table + i] & 255))
                            .sum();
            pages.putInt(at + 22, 0);
            int crc = 0;
            for (int i = at; i < Math.min(end, ogg.length); i++) {
                crc ^= ogg[i] << 24;
                for (int bit = 0; bit < 8; bit++) {
                    crc = (crc << 1) ^ (crc < 0 ? 0x04C11DB7 : 0);
                }
            }
            pages.putInt(at + 22, crc);
        }
        return ogg;
    }

    /** Mends a save's checksum, so that the damage reaches the parser behind it. */
    public static byte[] resealed(byte[] save) {
        if (save.length > 4) {
            CRC32 crc = new CRC32();
            crc.update(save, 0, save.length - 4);
            ByteBuffer.wrap(save).putInt(save.length - 4, (int) crc.getValue());
        }
        return save;
    }
}
