package dev.rille.runtime.text.internal.bitmap;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.CodePages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the binary form of BMFont, in which each block has a type, a length and records of a fixed size. */
final class BmFontBinary {
    private static final int VERSION = 3;
    private static final int COMMON = 2;
    private static final int PAGES = 3;
    private static final int CHARS = 4;
    private static final int KERNINGS = 5;

    private static final List<Field> COMMON_FIELDS = List.of(
            new Field("lineHeight", 0, 2),
            new Field("base", 2, 2),
            new Field("alphaChnl", 11, 1),
            new Field("redChnl", 12, 1),
            new Field("greenChnl", 13, 1),
            new Field("blueChnl", 14, 1));
    private static final List<Field> CHAR_FIELDS = List.of(
            new Field("id", 0, 4),
            new Field("x", 4, 2),
            new Field("y", 6, 2),
            new Field("width", 8, 2),
            new Field("height", 10, 2),
            new Field("xoffset", 12, 2),
            new Field("yoffset", 14, 2),
            new Field("xadvance", 16, 2),
            new Field("page", 18, 1),
            new Field("chnl", 19, 1));
    private static final List<Field> KERNING_FIELDS =
            List.of(new Field("first", 0, 4), new Field("second", 4, 4), new Field("amount", 8, 2));

    private final String path;
    private final ByteBuffer file;
    private final Consumer<BmFontEntry> sink;

    private record Field(String name, int offset, int bytes) {}

    BmFontBinary(String path, byte[] bytes, Consumer<BmFontEntry> sink) {
        this.path = path;
        this.sink = sink;
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean matches(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'B' && bytes[1] == 'M' && bytes[2] == 'F';
    }

    void read() {
        if (file.get(3) != VERSION) {
            throw new LoadException(
                    path,
                    "this is a binary BMFont of version " + Byte.toUnsignedInt(file.get(3))
                            + ", and only version 3 is supported; export it again, or as text");
        }
        for (int at = 4; at < file.limit(); ) {
            int start = at + 5;
            int length = start <= file.limit() ? file.getInt(at + 1) : -1;
            if (length < 0 || length > file.limit() - start) {
                throw new LoadException(path, "the block at byte " + at + " is cut short");
            }
            switch (file.get(at)) {
                case COMMON -> readRecords("common", COMMON_FIELDS, start, Math.min(length, 15));
                case PAGES -> readPages(start, start + length);
                case CHARS -> readRecords("char", CHAR_FIELDS, start, length);
                case KERNINGS -> readRecords("kerning", KERNING_FIELDS, start, length);
                default -> {}
            }
            at = start + length;
        }
    }

    private void readRecords(String kind, List<Field> layout, int start, int length) {
        Field last = layout.get(layout.size() - 1);
        int size = last.offset + last.bytes;
        if (length % size != 0) {
            throw new LoadException(path, "the block at byte " + (start - 5) + " ends within a " + kind);
        }
        for (int at = start; at < start + length; at += size) {
            Map<String, String> fields = new HashMap<>();
            for (Field field : layout) {
                fields.put(field.name, Integer.toString(number(at + field.offset, field.bytes)));
            }
            sink.accept(new BmFontEntry(path, "byte " + at, kind, fields));
        }
    }

    private int number(int at, int bytes) {
        return bytes == 4 ? file.getInt(at) : bytes == 2 ? file.getShort(at) : Byte.toUnsignedInt(file.get(at));
    }

    private void readPages(int start, int end) {
        for (int from = start, at = start; at < end; at++) {
            if (file.get(at) == 0) {
                if (at > from) {
                    String name = CodePages.likeliest(Arrays.copyOfRange(file.array(), from, at));
                    sink.accept(new BmFontEntry(path, "byte " + from, "page", Map.of("file", name)));
                }
                from = at + 1;
            }
        }
    }
}
