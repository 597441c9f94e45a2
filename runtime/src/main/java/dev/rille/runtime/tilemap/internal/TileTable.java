package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map's tiles by number, each prepared when it is first asked for. */
final class TileTable {
    private static final int RECENT = 4096;

    private final MapData map;
    private final Map<Integer, TileInfo> known = new HashMap<>();
    /** In front of the hash map, whose keys would be boxed for each cell. */
    private final @Nullable TileInfo[] recent = new TileInfo[RECENT];

    private final int[] recentNumbers = new int[RECENT];
    private final int reach;

    TileTable(MapData map) {
        this.map = map;
        reach = map.tilesets().stream().mapToInt(TileTable::reachOf).max().orElse(0);
    }

    private static int reachOf(Tileset tileset) {
        Tileset.Sheet sheet = tileset.sheet();
        int size = sheet != null
                ? Math.max(sheet.tileWidth(), sheet.tileHeight())
                : tileset.tiles().values().stream()
                        .flatMap(tile -> Stream.ofNullable(tile.image()))
                        .mapToInt(image -> Math.max(image.width(), image.height()))
                        .max()
                        .orElse(0);
        return size + Math.max(Math.abs(tileset.offsetX()), Math.abs(tileset.offsetY()));
    }

    /** No tile sticks out of its cell by more pixels than this. */
    int reach() {
        return reach;
    }

    @Nullable
    TileInfo of(int cell) {
        int number = Cell.tile(cell);
        int at = number % RECENT;
        if (recentNumbers[at] != number) {
            recentNumbers[at] = number;
            recent[at] = prepare(number);
        }
        return recent[at];
    }

    private @Nullable TileInfo prepare(int number) {
        Tileset tileset = map.tilesetOf(number);
        return tileset == null
                ? null
                : known.computeIfAbsent(number, first -> TileInfo.of(tileset, number - tileset.firstTile()));
    }
}
