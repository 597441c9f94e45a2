package dev.rille.runtime.sky.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.loader.LoadException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3f;

/** Reads a Radiance .hdr file, whose pixels are three bytes and an exponent that they share. */
final class RadianceFile {
    private static final Pattern RESOLUTION = Pattern.compile("([-+])Y +(\\d{1,18}) +([-+])X +(\\d{1,18})");
    private static final int EXPONENT_BIAS = 136;
    /** Far above any sun, and low enough that sums of pixels stay finite. */
    private static final int MOST_EXPONENT = 24;

    private static final int OLD_RUN = 0x010101;

    private final String path;
    private final ByteBuffer file;

    private RadianceFile(String path, byte[] bytes) {
        this.path = path;
        file = ByteBuffer.wrap(bytes);
    }

    static boolean matches(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] == '#' && bytes[1] == '?';
    }

    static Picture read(String path, byte[] bytes) {
        try {
            return new RadianceFile(path, bytes).picture();
        } catch (BufferUnderflowException e) {
            throw new LoadException(path, "the HDR image is cut short", e);
        }
    }

    private Picture picture() {
        for (String line = line(); !line.isEmpty(); line = line()) {
            if (line.startsWith("FORMAT=") && !line.endsWith("32-bit_rle_rgbe")) {
                throw new LoadException(path, "only HDR images in the format 32-bit_rle_rgbe are supported");
            }
        }
        Matcher resolution = RESOLUTION.matcher(line());
        if (!resolution.matches()) {
            throw new LoadException(path, "the HDR image needs a size such as '-Y 512 +X 1024' after its header");
        }
        Picture.checkSize(path, Long.parseLong(resolution.group(4)), Long.parseLong(resolution.group(2)));
        int width = Integer.parseInt(resolution.group(4));
        int[][] rows = new int[Integer.parseInt(resolution.group(2))][];
        boolean topFirst = resolution.group(1).equals("-");
        for (int i = 0; i < rows.length; i++) {
            rows[topFirst ? i : rows.length - 1 - i] = row(width);
        }
        return pictureOf(rows, resolution.group(3).equals("-"));
    }

    private static Picture pictureOf(int[][] rows, boolean mirrored) {
        float[] scales = new float[256];
        for (int exponent = 1; exponent < scales.length; exponent++) {
            scales[exponent] = Math.scalb(1f, Math.min(exponent - EXPONENT_BIAS, MOST_EXPONENT));
        }
        return new Picture(rows[0].length, rows.length) {
            @Override
            void addPixel(int x, int y, float share, Vector3f sum) {
                int rgbe = rows[y][mirrored ? width - 1 - x : x];
                float scale = share * scales[rgbe & 255];
                sum.add(scale * (rgbe >>> 24), scale * (rgbe >> 16 & 255), scale * (rgbe >> 8 & 255));
            }
        };
    }

    private String line() {
        int start = file.position();
        int length = 0;
        while (file.get() != '\n') {
            length++;
        }
        return new String(file.array(), start, length, ISO_8859_1).strip();
    }

    private int[] row(int width) {
        int[] row = new int[width];
        int first = file.mark().getInt();
        if (width < 8 || (first & 0xFFFF8000) != 0x02020000) {
            file.reset();
            readPixels(row);
        } else if ((first & 0xFFFF) == width) {
            for (int shift = 24; shift >= 0; shift -= 8) {
                readChannel(row, shift);
            }
        } else {
            throw damaged();
        }
        return row;
    }

    private void readChannel(int[] row, int shift) {
        for (int x = 0; x < row.length; ) {
            int code = file.get() & 255;
            boolean repeats = code > 128;
            int end = x + (repeats ? code - 128 : code);
            if (end == x || end > row.length) {
                throw damaged();
            }
            int repeated = repeats ? file.get() : 0;
            while (x < end) {
                row[x++] |= ((repeats ? repeated : file.get()) & 255) << shift;
            }
        }
    }

    /** Whole pixels. In old files, a pixel of three ones repeats the one before, and each in a row counts 256 times as much. */
    private void readPixels(int[] row) {
        int shift = 0;
        for (int x = 0; x < row.length; ) {
            int pixel = file.getInt();
            if (pixel >>> 8 != OLD_RUN) {
                row[x++] = pixel;
                shift = 0;
                continue;
            }
            int count = (pixel & 255) << shift;
            if (x == 0 || shift > 8 || count > row.length - x) {
                throw damaged();
            }
            Arrays.fill(row, x, x + count, row[x - 1]);
            x += count;
            shift += 8;
        }
    }

    private LoadException damaged() {
        return new LoadException(path, "the HDR image is damaged: a row does not fit its width");
    }
}
