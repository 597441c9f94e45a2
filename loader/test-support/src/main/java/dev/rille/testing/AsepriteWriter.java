package dev.rille.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Writes Aseprite files chunk by chunk, after the format's specification. An RGB pixel is {@code 0xRRGGBBAA}. */
public final class AsepriteWriter {
    public static final int RGB = 32;
    public static final int GREY = 16;
    public static final int INDEXED = 8;

    public static final int HIDDEN = 0;
    public static final int VISIBLE = 1;
    public static final int BACKGROUND = 9;
    public static final int REFERENCE = 65;

    public static final int FLIP_X = 1 << 31;
    public static final int FLIP_Y = 1 << 30;
    public static final int FLIP_DIAGONAL = 1 << 29;

    private final int width;
    private final int height;
    private final int bits;
    private final List<List<byte[]>> frames = new ArrayList<>();
    private final List<Integer> durations = new ArrayList<>();
    private int flags = 1;
    private int transparentIndex;

    /** A tag. Its frames are counted from 0. */
    public record Tag(String name, int first, int last, int direction, int repeats) {}

    /** Where a cel lies, and how it is blended. */
    public record Place(int layer, int x, int y, int opacity, int zIndex) {
        public Place(int layer, int x, int y) {
            this(layer, x, y, 255, 0);
        }

        private byte[] header(int type) {
            return join(numbers(2, layer, x, y), numbers(1, opacity), numbers(2, type, zIndex), new byte[5]);
        }
    }

    /** Begins the first frame too. */
    public AsepriteWriter(int width, int height, int bits, int milliseconds) {
        this.width = width;
        this.height = height;
        this.bits = bits;
        frame(milliseconds);
    }

    public AsepriteWriter header(int newFlags, int newTransparentIndex) {
        flags = newFlags;
        transparentIndex = newTransparentIndex;
        return this;
    }

    public AsepriteWriter frame(int milliseconds) {
        frames.add(new ArrayList<>());
        durations.add(milliseconds);
        return this;
    }

    public AsepriteWriter chunk(int type, byte[]... parts) {
        frames.get(frames.size() - 1).add(sized(numbers(2, type), join(parts)));
        return this;
    }

    public AsepriteWriter layer(String name) {
        return layer(name, VISIBLE, 0, 0, 255);
    }

    public AsepriteWriter layer(String name, int layerFlags, int depth, int mode, int opacity) {
        return chunk(0x2004, numbers(2, layerFlags, 0, depth, 0, 0, mode), numbers(4, opacity), text(name));
    }

    public AsepriteWriter group(String name, int layerFlags, int depth, int mode, int opacity) {
        return chunk(0x2004, numbers(2, layerFlags, 1, depth, 0, 0, mode), numbers(4, opacity), text(name));
    }

    public AsepriteWriter tileLayer(String name, int tileset) {
        return chunk(0x2004, numbers(2, VISIBLE, 2, 0, 0, 0, 0), numbers(4, 255), text(name), numbers(4, tileset));
    }

    /** A cel at the frame's corner, as wide as the frame. */
    public AsepriteWriter cel(int layer, int... pixels) {
        return cel(new Place(layer, 0, 0), width, pixels);
    }

    public AsepriteWriter cel(Place place, int columns, int... pixels) {
        return chunk(0x2005, place.header(2), numbers(2, columns, pixels.length / columns), zlib(pixels(pixels)));
    }

    public AsepriteWriter rawCel(Place place, int columns, int... pixels) {
        return chunk(0x2005, place.header(0), numbers(2, columns, pixels.length / columns), pixels(pixels));
    }

    /** A cel that claims a size, and has no pixels. */
    public AsepriteWriter hollowCel(int layer, int columns, int rows) {
        return chunk(0x2005, new Place(layer, 0, 0).header(2), numbers(2, columns, rows), zlib(new byte[0]));
    }

    public AsepriteWriter link(Place place, int frame) {
        return chunk(0x2005, place.header(1), numbers(2, frame));
    }

    public AsepriteWriter tiles(Place place, int columns, int... tiles) {
        return chunk(
                0x2005,
                place.header(3),
                numbers(2, columns, tiles.length / columns, 32),
                numbers(4, FLIP_DIAGONAL - 1, FLIP_X, FLIP_Y, FLIP_DIAGONAL),
                new byte[10],
                zlib(numbers(4, tiles)));
    }

    /** Square tiles. With the flags 6 the pixels are in this file, and tile 0 is empty. */
    public AsepriteWriter tileset(int id, int tilesetFlags, int size, int... pixels) {
        byte[] data = zlib(pixels(pixels));
        return chunk(
                0x2023,
                numbers(4, id, tilesetFlags, pixels.length / size / size),
                numbers(2, size, size, 1),
                new byte[14],
                text("tiles"),
                new byte[(tilesetFlags & 1) * 8],
                numbers(4, data.length),
                data);
    }

    /** Each entry has a name. */
    public AsepriteWriter palette(int first, int... colors) {
        byte[][] entries = Arrays.stream(colors)
                .mapToObj(rgba -> join(numbers(2, 1), numbers(4, Integer.reverseBytes(rgba)), text("ink")))
                .toArray(byte[][]::new);
        return chunk(0x2019, numbers(4, 256, first, first + colors.length - 1, 0, 0), join(entries));
    }

    /** The type is 4, or 11 for channels of six bits. */
    public AsepriteWriter oldPalette(int type, int first, int... channels) {
        return chunk(type, numbers(2, 1), numbers(1, first, channels.length / 3), numbers(1, channels));
    }

    public AsepriteWriter tags(Tag... tags) {
        byte[][] all = Arrays.stream(tags)
                .map(tag -> join(
                        numbers(2, tag.first(), tag.last()),
                        numbers(1, tag.direction()),
                        numbers(2, tag.repeats()),
                        new byte[10],
                        text(tag.name())))
                .toArray(byte[][]::new);
        return chunk(0x2018, numbers(2, tags.length), new byte[8], join(all));
    }

    /** A key is a frame and a box, then a centre if the flags have 1, and then a pivot if they have 2. */
    public AsepriteWriter slice(String name, int sliceFlags, int[]... keys) {
        int[] fields = Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray();
        return chunk(0x2022, numbers(4, keys.length, sliceFlags, 0), text(name), numbers(4, fields));
    }

    public AsepriteWriter userData(String text) {
        return chunk(0x2020, numbers(4, 3), text(text), new byte[4]);
    }

    public byte[] bytes() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < frames.size(); i++) {
            int chunks = frames.get(i).size();
            body.writeBytes(sized(
                    numbers(2, 0xF1FA, Math.min(chunks, 0xFFFF), durations.get(i), 0),
                    numbers(4, chunks),
                    join(frames.get(i).toArray(byte[][]::new))));
        }
        return sized(
                numbers(2, 0xA5E0, frames.size(), width, height, bits),
                numbers(4, flags),
                numbers(2, 70),
                numbers(4, 0, 0, transparentIndex),
                new byte[96],
                body.toByteArray());
    }

    /** A grey pixel is {@code 0xAAVV}. */
    private byte[] pixels(int... pixels) {
        return bits == RGB
                ? numbers(4, Arrays.stream(pixels).map(Integer::reverseBytes).toArray())
                : numbers(bits / 8, pixels);
    }

    private static byte[] numbers(int bytesEach, int... values) {
        byte[] bytes = new byte[bytesEach * values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i / bytesEach] >> (8 * (i % bytesEach)));
        }
        return bytes;
    }

    private static byte[] text(String text) {
        return join(numbers(2, text.getBytes(UTF_8).length), text.getBytes(UTF_8));
    }

    private static byte[] sized(byte[]... parts) {
        byte[] body = join(parts);
        return join(numbers(4, body.length + 4), body);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] zlib(byte[] bytes) {
        Deflater deflater = new Deflater();
        deflater.setInput(bytes);
        deflater.finish();
        byte[] packed = new byte[2 * bytes.length + 64];
        int length = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }
}
