package dev.rille.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.Deflater;

/** Writes the variants of formats for which the tests have no encoder, from the formats' specifications. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer here is allocated whole.
public final class RareFiles {
    private RareFiles() {}

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A BMP that is three pixels wide. The tables, masks or a palette, follow the first 40 bytes of the header. */
    public static byte[] bmp(int header, int height, int depth, int compression, byte[] tables, byte[] pixels) {
        int tablesAt = 14 + (depth > 8 ? Math.min(header, 40) : header);
        int pixelsAt = Math.max(14 + header, tablesAt + tables.length);
        ByteBuffer file = little(pixelsAt + pixels.length).put((byte) 'B').put((byte) 'M');
        file.putInt(file.capacity()).putInt(0).putInt(pixelsAt).putInt(header);
        if (header == 12) {
            file.putShort((short) 3).putShort((short) height);
        } else {
            file.putInt(3).putInt(height);
        }
        file.putShort((short) 1).putShort((short) depth);
        if (header > 16) {
            file.putInt(compression);
        }
        return file.put(tablesAt, tables).put(pixelsAt, pixels).array();
    }

    /** A WAV at 44.1 kHz. The settings are the encoding's own, which end the format chunk. */
    public static byte[] wav(int encoding, int channels, int blockBytes, int bits, byte[] settings, byte[] data) {
        ByteBuffer file = little(46 + settings.length + data.length).put("RIFF".getBytes(ISO_8859_1));
        file.putInt(file.capacity() - 8).put("WAVEfmt ".getBytes(ISO_8859_1)).putInt(18 + settings.length);
        file.putShort((short) encoding).putShort((short) channels).putInt(44100).putInt(0);
        file.putShort((short) blockBytes)
                .putShort((short) bits)
                .putShort((short) settings.length)
                .put(settings);
        return file.put("data".getBytes(ISO_8859_1))
                .putInt(data.length)
                .put(data)
                .array();
    }

    /** The same sound under WAVE_FORMAT_EXTENSIBLE. The file's first chunk must be a format of 18 bytes or more. */
    public static byte[] extensible(byte[] wav) {
        ByteBuffer file =
                little(wav.length + 22).put(wav, 0, 38).put(new byte[6]).put(wav, 20, 2);
        file.put(hex("0000 0000 1000 8000 00AA00389B71")).put(wav, 38, wav.length - 38);
        file.putInt(4, file.getInt(4) + 22).putInt(16, file.getInt(16) + 22);
        return file.putShort(20, (short) 0xFFFE)
                .putShort(36, (short) (file.getShort(36) + 22))
                .array();
    }

    /** Two Ogg files as one, with their pages by turns. */
    public static byte[] multiplexed(byte[] first, byte[] second) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        for (int a = 0, b = 0; a < first.length || b < second.length; ) {
            a = copyPage(first, a, both);
            b = copyPage(second, b, both);
        }
        return both.toByteArray();
    }

    private static int copyPage(byte[] ogg, int at, ByteArrayOutputStream out) {
        if (at == ogg.length) {
            return at;
        }
        int length = 27;
        for (int segment = 0; segment < (ogg[at + 26] & 255); segment++) {
            length += 1 + (ogg[at + 27 + segment] & 255);
        }
        out.write(ogg, at, length);
        return at + length;
    }

    public static byte[] woff(byte[] ttf) {
        ByteBuffer font = ByteBuffer.wrap(ttf);
        int tables = font.getShort(4);
        ByteBuffer file = ByteBuffer.allocate(2 * ttf.length).position(44 + 20 * tables);
        int unpacked = 12 + 16 * tables;
        for (int table = 0; table < tables; table++) {
            int entry = 12 + 16 * table;
            int start = font.getInt(entry + 8);
            int length = font.getInt(entry + 12);
            byte[] stored = deflatedIfSmaller(Arrays.copyOfRange(ttf, start, start + length));
            file.slice(44 + 20 * table, 20)
                    .putInt(font.getInt(entry))
                    .putInt(file.position())
                    .putInt(stored.length)
                    .putInt(length)
                    .putInt(font.getInt(entry + 4));
            file.put(stored).position((file.position() + 3) & ~3);
            unpacked += (length + 3) & ~3;
        }
        file.put(0, "wOFF".getBytes(ISO_8859_1)).putInt(4, font.getInt(0)).putInt(8, file.position());
        file.putShort(12, (short) tables).putInt(16, unpacked);
        return Arrays.copyOf(file.array(), file.position());
    }

    private static byte[] deflatedIfSmaller(byte[] table) {
        Deflater deflater = new Deflater();
        deflater.setInput(table);
        deflater.finish();
        byte[] packed = new byte[table.length];
        int length = deflater.deflate(packed);
        deflater.end();
        return length < table.length ? Arrays.copyOf(packed, length) : table;
    }
}
