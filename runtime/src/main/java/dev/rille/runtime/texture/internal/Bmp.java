package dev.rille.runtime.texture.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.FileFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Set;

/** A Windows or OS/2 bitmap. stb_image lacks run lengths and some headers, and misplaces pixels that follow a gap. */
final class Bmp {
    private static final int FILE_HEADER = 14;
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int LONGEST_HEADER = 124;
    private static final Set<Integer> WINDOWS_HEADERS = Set.of(INFO_HEADER, 52, 56, 108, LONGEST_HEADER);

    private static final int PLAIN = 0;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int BIT_FIELDS = 3;
    private static final int JPEG = 4;
    private static final int PNG = 5;
    private static final int ALPHA_BIT_FIELDS = 6;

    private static final int OPAQUE = 0xFF;

    final int width;
    final int height;
    private final String path;
    private final ByteBuffer file;
    private final int headerSize;
    private final int pixelsAt;
    private final boolean topDown;
    private final int depth;
    private final int compression;
    private final int[] palette = new int[256];

    /** Red, green, blue and alpha. */
    private final int[] masks = new int[4];

    static boolean matches(ByteBuffer file) {
        return file.limit() >= 2 && file.get(0) == 'B' && file.get(1) == 'M';
    }

    Bmp(String path, ByteBuffer bytes) {
        this.path = path;
        file = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        headerSize = number(FILE_HEADER, 4);
        boolean core = headerSize == CORE_HEADER;
        if ((!core && headerSize < 16) || headerSize > LONGEST_HEADER) {
            throw damaged("its header has " + headerSize + " bytes");
        }
        width = number(18, core ? 2 : 4);
        int signedHeight = core ? number(20, 2) : number(22, 4);
        height = Math.abs(signedHeight);
        topDown = signedHeight < 0;
        depth = number(core ? 24 : 28, 2);
        compression = optionalField(16);
        checkEncoding();

        int maskCount = compression == ALPHA_BIT_FIELDS ? 4 : compression == BIT_FIELDS ? 3 : 0;
        int paletteAt = FILE_HEADER + (maskCount == 0 ? headerSize : Math.max(headerSize, INFO_HEADER + 4 * maskCount));
        int entryBytes = core ? 3 : 4;
        int declaredColors = optionalField(32);
        int colors = depth > 8 ? 0 : declaredColors > 0 ? Math.min(declaredColors, 1 << depth) : 1 << depth;
        // Some programs leave the offset out.
        pixelsAt = number(10, 4) == 0 ? paletteAt + colors * entryBytes : number(10, 4);
        if (pixelsAt < paletteAt || pixelsAt >= file.limit()) {
            throw damaged("it is cut short, or its pixels are not where its header says");
        }
        Arrays.fill(palette, OPAQUE);
        for (int i = 0; i < Math.min(colors, (pixelsAt - paletteAt) / entryBytes); i++) {
            palette[i] = number(paletteAt + i * entryBytes, 3) << 8 | OPAQUE;
        }
        readMasks(maskCount == 0 ? 0 : Math.min(4, (paletteAt - FILE_HEADER - INFO_HEADER) / 4));
    }

    private int number(int at, int bytes) {
        if (at + bytes > file.limit()) {
            throw damaged("it is cut short");
        }
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (file.get(at + i) & 255) << (8 * i);
        }
        return value;
    }

    /** An OS/2 header may end after any field. */
    private int optionalField(int offset) {
        return offset + 4 <= headerSize ? number(FILE_HEADER + offset, 4) : 0;
    }

    private void checkEncoding() {
        boolean os2 = !WINDOWS_HEADERS.contains(headerSize);
        if (compression == BIT_FIELDS && depth == 1) {
            throw unsupported("an OS/2 BMP image with Huffman compression");
        }
        if (compression == JPEG && os2) {
            throw unsupported("an OS/2 BMP image with RLE24 compression");
        }
        if (compression >= 11 && compression <= 13) {
            throw unsupported("a CMYK BMP image");
        }
        if (depth == 64) {
            throw unsupported("a 64-bit BMP image");
        }
        boolean fits =
                switch (compression) {
                    case PLAIN -> depth == 24 || (depth <= 32 && Integer.bitCount(depth) == 1);
                    case RLE8 -> depth == 8;
                    case RLE4 -> depth == 4;
                    case BIT_FIELDS, ALPHA_BIT_FIELDS -> depth == 16 || depth == 24 || depth == 32;
                    default -> wrapsAnotherFormat();
                };
        if (!fits) {
            throw damaged("it has " + depth + " bits a pixel with compression " + compression);
        }
    }

    private void readMasks(int count) {
        for (int i = 0; i < count; i++) {
            masks[i] = number(FILE_HEADER + INFO_HEADER + 4 * i, 4);
        }
        if ((masks[0] | masks[1] | masks[2]) == 0) {
            int bits = depth == 16 ? 5 : 8;
            for (int i = 0; i < 3; i++) {
                masks[i] = ((1 << bits) - 1) << (bits * (2 - i));
            }
        }
    }

    boolean wrapsAnotherFormat() {
        return compression == JPEG || compression == PNG;
    }

    ByteBuffer wrappedFile() {
        return file.slice(pixelsAt, file.limit() - pixelsAt);
    }

    /** Writes RGBA pixels, top row first. The rows that a file lacks because it is cut short are left alone. */
    void decode(ByteBuffer rgba) {
        if (compression == RLE8 || compression == RLE4) {
            decodeRuns(rgba);
            return;
        }
        int rowBytes = (width * depth + 7) / 8;
        int stride = (rowBytes + 3) & ~3;
        if (file.limit() - pixelsAt < rowBytes) {
            throw damaged("it is cut short");
        }
        int rows = Math.min(height, 1 + (file.limit() - pixelsAt - rowBytes) / stride);
        if (depth == 32 && compression == PLAIN && usesFourthByte(rows * width)) {
            masks[3] = 0xFF000000;
        }
        int[] line = new int[width];
        IntBuffer pixels = rgba.asIntBuffer();
        for (int row = 0; row < rows; row++) {
            decodeRow(pixelsAt + row * stride, line);
            pixels.put(startOf(row), line);
        }
    }

    private void decodeRow(int at, int[] line) {
        boolean bytewise = masks[0] == 0xFF0000 && masks[1] == 0xFF00 && masks[2] == 0xFF;
        int bytes = depth / 8;
        for (int x = 0; x < width; x++) {
            // One read of the four bytes that end with the pixel is faster than several, and stays within the file.
            line[x] = depth <= 8
                    ? palette[index(at, x)]
                    : color(file.getInt(at + (x + 1) * bytes - 4) >>> (32 - depth), bytewise);
        }
    }

    private int startOf(int row) {
        return (topDown ? row : height - 1 - row) * width;
    }

    /** The format calls that byte unused. Programs either leave it at zero or keep alpha in it. */
    private boolean usesFourthByte(int pixels) {
        for (int i = 0; i < pixels; i++) {
            if (file.get(pixelsAt + 4 * i + 3) != 0) {
                return true;
            }
        }
        return false;
    }

    private int index(int start, int x) {
        int bit = x * depth;
        return (file.get(start + bit / 8) >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }

    private int color(int pixel, boolean bytewise) {
        int rgb = bytewise
                ? pixel
                : channel(pixel, masks[0]) << 16 | channel(pixel, masks[1]) << 8 | channel(pixel, masks[2]);
        return rgb << 8 | (masks[3] == 0 ? OPAQUE : channel(pixel, masks[3]));
    }

    private static int channel(int pixel, int mask) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long most = Integer.toUnsignedLong(mask >>> shift);
        long value = Integer.toUnsignedLong((pixel & mask) >>> shift);
        return (int) (most == 255 || most == 0 ? value : (255 * value + most / 2) / most);
    }

    private void put(ByteBuffer rgba, int x, int row, int color) {
        if (x < width) {
            rgba.putInt(4 * (startOf(row) + x), color);
        }
    }

    /** A pixel that the runs skip has the palette's first colour. */
    private void decodeRuns(ByteBuffer rgba) {
        for (int i = 0; i < width * height; i++) {
            rgba.putInt(4 * i, palette[0]);
        }
        int x = 0;
        int row = 0;
        for (int at = pixelsAt; row < height && at + 2 <= file.limit(); x = Math.min(x, width)) {
            int count = number(at, 1);
            int code = number(at + 1, 1);
            at += 2;
            if (count > 0) {
                for (int i = 0; i < count; i++) {
                    put(rgba, x++, row, palette[index(at - 1, i % (8 / depth))]);
                }
            } else if (code == 0) {
                x = 0;
                row++;
            } else if (code == 1) {
                return;
            } else if (code == 2) {
                x += number(at, 1);
                row += number(at + 1, 1);
                at += 2;
            } else {
                int bytes = (code * depth + 7) / 8;
                if (at + bytes > file.limit()) {
                    throw damaged("it is cut short");
                }
                for (int i = 0; i < code; i++) {
                    put(rgba, x++, row, palette[index(at, i)]);
                }
                at += bytes + (bytes & 1);
            }
        }
    }

    private LoadException unsupported(String what) {
        return new LoadException(path, FileFormat.Kind.IMAGE.unsupported(what));
    }

    private LoadException damaged(String cause) {
        return new LoadException(path, "not an image, or a damaged BMP: " + cause);
    }
}
