package dev.rille.runtime.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.stream.IntStream;

/** Gives tests small maps whose tiles are plain squares of 10 pixels. */
abstract class TilemapTest extends RuntimeTest {
    /** The colours of tiles 1 to 4. */
    static final int[] COLORS = {RED, GREEN, BLUE, WHITE};

    static byte[] sheet(int... colors) {
        int width = 10 * colors.length;
        return Fixtures.png(
                width,
                IntStream.range(0, 10 * width)
                        .map(i -> colors[i % width / 10] | 0xFF000000)
                        .toArray());
    }

    static String tileset(String tiles) {
        return "<tileset name='plain' tilewidth='10' tileheight='10'><image source='plain.png'/>" + tiles
                + "</tileset>";
    }

    /** A map of 4 by 2 cells. */
    static String tmx(String attributes, String layers) {
        return "<map orientation='orthogonal' width='4' height='2' tilewidth='10' tileheight='10' " + attributes
                + "><tileset firstgid='1' source='plain.tsx'/>" + layers + "</map>";
    }

    static String layer(String attributes, String cells) {
        return "<layer width='4' height='2' " + attributes + "><data encoding='csv'>" + cells + "</data></layer>";
    }

    Tilemaps tilemaps() {
        return host.services().tilemaps();
    }

    long load(String tmx) {
        return load(tmx, "");
    }

    long load(String tmx, String tiles) {
        write("plain.png", sheet(COLORS));
        write("plain.tsx", tileset(tiles));
        write("map.tmx", tmx);
        long map = tilemaps().load("map.tmx");
        assertThat(logged).isEmpty();
        return map;
    }

    int[] firstRow(long map) {
        return IntStream.range(0, 4)
                .map(column -> tilemaps().tile(map, 0, column, 0))
                .toArray();
    }

    /** Draws a map at 0, 0, and returns the colours in the middle of its first row's cells. */
    int[] drawnRow(long map) {
        tilemaps().draw(map, 0, 0, PLAIN);
        Screenshot picture = drawn();
        return IntStream.range(0, 4)
                .map(column -> picture.rgb(10 * column + 5, 5))
                .toArray();
    }
}
