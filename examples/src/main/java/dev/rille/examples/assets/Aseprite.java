package dev.rille.examples.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes an indexed Aseprite file. Pixels are not compressed, because deflate's output varies between JDKs. */
final class Aseprite {
    static final int FORWARD = 0;
    static final int PING_PONG = 2;

    private final int size;
    private final String letters;
    private final List<String> layers = new ArrayList<>();
    private final List<List<Bytes>> frames = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Integer> durations = new ArrayList<>();
    private final List<Bytes> tags = new ArrayList<>();
    private int firstUntagged;

    /** Little-endian fields. */
    private static final class Bytes extends ByteArrayOutputStream {
        Bytes numbers(int bytesEach, int... values) {
            for (int value : values) {
                for (int i = 0; i < bytesEach; i++) {
                    write(value >> (8 * i));
                }
            }
            return this;
        }

        Bytes zeros(int length) {
            return numbers(1, new int[length]);
        }

        Bytes text(String text) {
            numbers(2, text.getBytes(UTF_8).length).writeBytes(text.getBytes(UTF_8));
            return this;
        }

        Bytes all(List<Bytes> parts) {
            parts.forEach(part -> writeBytes(part.toByteArray()));
            return this;
        }

        Bytes withLength() {
            return new Bytes().numbers(4, size() + 4).all(List.of(this));
        }
    }

    /** Each letter stands for the colour at its place. The first is transparent. */
    Aseprite(int size, String letters, List<Color> colors) {
        this.size = size;
        this.letters = letters;
        Bytes palette = chunk(0x0004).numbers(2, 1).numbers(1, 0, colors.size());
        colors.forEach(color -> palette.numbers(1, color.argb() >> 16, color.argb() >> 8, color.argb()));
        add(palette);
    }

    private static Bytes chunk(int type) {
        return new Bytes().numbers(2, type);
    }

    private void add(Bytes chunk) {
        frames.get(frames.size() - 1).add(chunk.withLength());
    }

    void layer(String name, boolean visible, int opacity) {
        layers.add(name);
        add(chunk(0x2004)
                .numbers(2, visible ? 3 : 2)
                .zeros(10)
                .numbers(4, opacity)
                .text(name));
    }

    /** Each key is a frame, x, y, width and height. */
    void slice(String name, int[]... keys) {
        Bytes slice = chunk(0x2022).numbers(4, keys.length, 0, 0).text(name);
        List.of(keys).forEach(key -> slice.numbers(4, key));
        add(slice);
    }

    /** Puts a picture, with a letter for each pixel, into the current frame. */
    void cel(String layer, int x, int y, String picture) {
        List<String> rows = picture.lines().toList();
        Bytes cel = chunk(0x2005).numbers(2, layers.indexOf(layer), x, y).numbers(1, 255);
        cel.zeros(9).numbers(2, rows.get(0).length(), rows.size());
        add(cel.numbers(1, String.join("", rows).chars().map(letters::indexOf).toArray()));
    }

    /** Gives the last cel a text. */
    void userData(String text) {
        add(chunk(0x2020).numbers(4, 1).text(text));
    }

    void endFrame(int milliseconds) {
        durations.add(milliseconds);
        frames.add(new ArrayList<>());
    }

    /** Tags the frames that have ended since the last tag. */
    void tag(String name, int direction, int repeats) {
        Bytes tag = new Bytes().numbers(2, firstUntagged, durations.size() - 1);
        tags.add(tag.numbers(1, direction).numbers(2, repeats).zeros(10).text(name));
        firstUntagged = durations.size();
    }

    byte[] encode() {
        frames.get(0)
                .add(chunk(0x2018).numbers(2, tags.size()).zeros(8).all(tags).withLength());
        Bytes file = new Bytes().numbers(2, 0xA5E0, durations.size(), size, size, 8);
        file.numbers(4, 1)
                .numbers(2, 100)
                .zeros(12)
                .numbers(2, letters.length())
                .zeros(94);
        for (int i = 0; i < durations.size(); i++) {
            List<Bytes> chunks = frames.get(i);
            Bytes frame = new Bytes().numbers(2, 0xF1FA, chunks.size(), durations.get(i), 0);
            file.all(List.of(frame.numbers(4, chunks.size()).all(chunks).withLength()));
        }
        return file.withLength().toByteArray();
    }
}
