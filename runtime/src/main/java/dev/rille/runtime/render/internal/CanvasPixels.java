package dev.rille.runtime.render.internal;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.render.internal.device.Texture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.BitSet;

/** Reads a canvas from the device, with straight alpha. Each read stalls the device, so it keeps whole tiles. */
final class CanvasPixels {
    private static final int TILE = 64;

    private final NativeMemory memory;
    private final Texture texture;
    private final int width;
    private final int height;
    private final int columns;
    private final int[][] tiles;
    private final BitSet current = new BitSet();

    CanvasPixels(NativeMemory memory, Texture texture, int width, int height) {
        this.memory = memory;
        this.texture = texture;
        this.width = width;
        this.height = height;
        columns = (width - 1) / TILE + 1;
        tiles = new int[columns * ((height - 1) / TILE + 1)][];
    }

    /** Call it when the canvas has been drawn into. */
    void outdate() {
        current.clear();
    }

    /** Returns {@code 0xRRGGBBAA}. */
    int pixel(int x, int y) {
        int index = y / TILE * columns + x / TILE;
        int left = x - x % TILE;
        int top = y - y % TILE;
        int tileWidth = Math.min(TILE, width - left);
        if (!current.get(index)) {
            int tileHeight = Math.min(TILE, height - top);
            if (tiles[index] == null) {
                tiles[index] = new int[tileWidth * tileHeight];
            }
            read(left, top, tileWidth, tileHeight, IntBuffer.wrap(tiles[index]));
            current.set(index);
        }
        return tiles[index][(y - top) * tileWidth + x - left];
    }

    /** Returns RGBA bytes, top row first. */
    byte[] all() {
        byte[] rgba = new byte[4 * width * height];
        IntBuffer out = ByteBuffer.wrap(rgba).asIntBuffer();
        for (int top = 0; top < height; top += TILE) {
            read(0, top, width, Math.min(TILE, height - top), out);
        }
        return rgba;
    }

    private void read(int left, int top, int across, int down, IntBuffer out) {
        ByteBuffer bytes = memory.allocate(4 * across * down).order(ByteOrder.BIG_ENDIAN);
        texture.read(left, top, across, down, bytes);
        for (int pixel = 0; pixel < across * down; pixel++) {
            out.put(straight(bytes.getInt(4 * pixel)));
        }
        memory.free(bytes);
    }

    private static int straight(int premultiplied) {
        // Added light has colour and no alpha. The least alpha that can carry that colour keeps it.
        int alpha = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            alpha = Math.max(alpha, (premultiplied >>> shift) & 0xFF);
        }
        if (alpha == 0 || alpha == 255) {
            return premultiplied | alpha;
        }
        int rgba = alpha;
        for (int shift = 8; shift < 32; shift += 8) {
            rgba |= Math.min(255, ((premultiplied >>> shift & 0xFF) * 255 + alpha / 2) / alpha) << shift;
        }
        return rgba;
    }
}
