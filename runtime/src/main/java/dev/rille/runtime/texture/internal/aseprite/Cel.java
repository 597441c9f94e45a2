package dev.rille.runtime.texture.internal.aseprite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one layer has in one frame. */
public record Cel(int layer, int x, int y, int opacity, int zIndex, Content content) {
    private static final int RAW = 0;
    private static final int LINKED = 1;
    private static final int COMPRESSED = 2;
    private static final int TILES = 3;

    /** What linked cels share: a grid of pixels or of tiles, which stays compressed until it is drawn. */
    record Content(
            int width,
            int height,
            Fields data,
            boolean isCompressed,
            @Nullable TileBits tiles,
            String text) {
        byte[] bytes(int bytesPerCell) {
            int length = width * height * bytesPerCell;
            return isCompressed ? data.inflated(length) : data.raw(length);
        }
    }

    /** How many bytes a tile's number takes, and the masks of its parts. */
    record TileBits(int bytes, int index, int flipX, int flipY, int flipDiagonal) {}

    /** Returns null for a link to an empty cel. */
    static @Nullable Cel read(Chunk chunk, List<AsepriteFile.Frame> earlier) {
        Fields in = chunk.body();
        int layer = in.unsignedShort();
        int x = in.signedShort();
        int y = in.signedShort();
        int opacity = in.unsignedByte();
        int type = in.unsignedShort();
        int zIndex = in.signedShort();
        in.skip(5);
        Content content = type == LINKED ? linkedContent(in, layer, earlier) : readContent(chunk, type);
        return content == null ? null : new Cel(layer, x, y, opacity, zIndex, content);
    }

    private static @Nullable Content linkedContent(Fields in, int layer, List<AsepriteFile.Frame> earlier) {
        int frame = in.unsignedShort();
        Cel original = frame < earlier.size() ? earlier.get(frame).cels().get(layer) : null;
        return original == null ? null : original.content();
    }

    private static Content readContent(Chunk chunk, int type) {
        Fields in = chunk.body();
        if (type != RAW && type != COMPRESSED && type != TILES) {
            throw in.refused("it has a cel of the unknown type " + type);
        }
        int width = in.unsignedShort();
        int height = in.unsignedShort();
        AsepriteFile.checkPixels(in.path, "a cel", (long) width * height);
        return new Content(width, height, in, type != RAW, type == TILES ? readTileBits(in) : null, chunk.text(0));
    }

    private static TileBits readTileBits(Fields in) {
        int bits = in.unsignedShort();
        if (bits != 8 && bits != 16 && bits != 32) {
            throw in.damaged("a tile has " + bits + " bits");
        }
        TileBits tiles = new TileBits(bits / 8, in.signedInt(), in.signedInt(), in.signedInt(), in.signedInt());
        in.skip(10);
        return tiles;
    }

    public String text() {
        return content.text();
    }
}
