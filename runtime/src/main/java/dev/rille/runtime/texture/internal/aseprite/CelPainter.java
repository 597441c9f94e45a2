package dev.rille.runtime.texture.internal.aseprite;

/** Blends a cel's pixels or tiles into a frame. */
final class CelPainter {
    private final AsepriteFile file;
    private final Header header;
    private final int[] palette;
    private final int[] canvas;
    private final BlendMode mode;
    private final int opacity;

    CelPainter(AsepriteFile file, int[] palette, int[] canvas, BlendMode mode, int opacity) {
        this.file = file;
        header = file.header;
        this.palette = palette;
        this.canvas = canvas;
        this.mode = mode;
        this.opacity = opacity;
    }

    /** How many pixels or tiles painting a cel goes through. */
    static long cost(AsepriteFile file, Cel cel) {
        long cells = (long) cel.content().width() * cel.content().height();
        if (cel.content().tiles() == null) {
            return cells;
        }
        Tileset tileset = tilesetOf(file, cel);
        return cells + Math.min(cells * tileset.width * tileset.height, (long) file.width() * file.height());
    }

    private static Tileset tilesetOf(AsepriteFile file, Cel cel) {
        Layer layer = file.layers().get(cel.layer());
        Tileset tileset = file.tilesets.get(layer.tileset());
        if (tileset == null) {
            throw file.source.damaged("the layer '" + layer.name() + "' has no tileset");
        }
        return tileset;
    }

    void paint(Cel cel) {
        Cel.TileBits bits = cel.content().tiles();
        if (bits == null) {
            paintPixels(cel);
        } else {
            paintTiles(cel, bits, tilesetOf(file, cel));
        }
    }

    private void paintPixels(Cel cel) {
        Cel.Content content = cel.content();
        byte[] pixels = content.bytes(header.bytesPerPixel());
        int right = Math.min(header.width(), cel.x() + content.width());
        int bottom = Math.min(header.height(), cel.y() + content.height());
        for (int y = Math.max(0, cel.y()); y < bottom && cel.x() < right && right > 0; y++) {
            for (int x = Math.max(0, cel.x()); x < right; x++) {
                put(x, y, colorAt(pixels, (y - cel.y()) * content.width() + x - cel.x()));
            }
        }
    }

    private void paintTiles(Cel cel, Cel.TileBits bits, Tileset tileset) {
        Cel.Content content = cel.content();
        byte[] cells = content.bytes(bits.bytes());
        for (int cell = 0; cell < content.width() * content.height(); cell++) {
            long left = cel.x() + (long) (cell % content.width()) * tileset.width;
            long top = cel.y() + (long) (cell / content.width()) * tileset.height;
            if (left < header.width() && top < header.height() && left + tileset.width > 0) {
                paintTile(littleEndian(cells, cell, bits.bytes()), bits, tileset, (int) left, (int) top);
            }
        }
    }

    private void paintTile(int tile, Cel.TileBits bits, Tileset tileset, int left, int top) {
        int index = (tile & bits.index()) >>> Integer.numberOfTrailingZeros(bits.index());
        if (!tileset.has(index)) {
            return;
        }
        byte[] pixels = tileset.pixels(header.bytesPerPixel());
        boolean isDiagonal = (tile & bits.flipDiagonal()) != 0;
        for (int y = Math.max(0, -top); y < Math.min(tileset.height, header.height() - top); y++) {
            int down = (tile & bits.flipY()) != 0 ? tileset.height - 1 - y : y;
            for (int x = Math.max(0, -left); x < Math.min(tileset.width, header.width() - left); x++) {
                int across = (tile & bits.flipX()) != 0 ? tileset.width - 1 - x : x;
                int column = isDiagonal ? down : across;
                int row = isDiagonal ? across : down;
                if (column < tileset.width && row < tileset.height) {
                    put(left + x, top + y, colorAt(pixels, (index * tileset.height + row) * tileset.width + column));
                }
            }
        }
    }

    private int colorAt(byte[] pixels, int index) {
        int value = littleEndian(pixels, index, header.bytesPerPixel());
        if (header.isIndexed()) {
            return value == header.transparentIndex() ? 0 : palette[value];
        }
        return header.isGrey() ? (value & 255) * 0x01010100 | value >> 8 : Integer.reverseBytes(value);
    }

    private static int littleEndian(byte[] numbers, int index, int bytesEach) {
        int value = 0;
        for (int i = 0; i < bytesEach; i++) {
            value |= (numbers[index * bytesEach + i] & 255) << (8 * i);
        }
        return value;
    }

    private void put(int x, int y, int color) {
        if (color != 0) {
            int at = y * header.width() + x;
            canvas[at] = mode.blend(canvas[at], color, opacity);
        }
    }
}
