package dev.rille.runtime.physics;

import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TilemapLayout;
import dev.rille.runtime.tilemap.Tilemaps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds scenes on tile maps. */
abstract class MapSceneTest extends PhysicsSceneTest {
    long map;

    Tilemaps tilemaps() {
        return host.services().tilemaps();
    }

    void createMap(TilemapLayout layout) {
        map = tilemaps().create(textures.load("assets/sprites/star.png"), layout);
    }

    void setTile(int column, int row, int tile) {
        tilemaps().setTile(map, 0, column, row, tile, 0);
    }

    /** Each digit is a tile of 16 pixels, and a dot is an empty cell. */
    void createMap(String... rows) {
        createMap(new TilemapLayout(16, 16));
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length(); column++) {
                setTile(column, row, Math.max(0, rows[row].charAt(column) - '0'));
            }
        }
    }

    long mapBody(SolidTiles solid) {
        return host.services().tilemapBodies().create(map, 0, solid);
    }

    long mapBody() {
        return mapBody(SolidTiles.ALL);
    }

    /** Each as "x1 y1 x2 y2", in whole pixels. */
    List<String> edges(long body) {
        float[] ends = bodies.vertices(body);
        List<String> edges = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 4) {
            edges.add(String.join(
                    " ",
                    IntStream.range(i, i + 4)
                            .mapToObj(at -> Integer.toString(Math.round(ends[at])))
                            .toList()));
        }
        return edges;
    }

    boolean isSolidAt(float x, float y) {
        return physics.bodiesIn(x, y, 0, 0, Physics.ALL_LAYERS).length > 0;
    }

    List<String> recordContacts() {
        List<String> heard = new ArrayList<>();
        events.on("physics.contact_begin", payload -> heard.add("begin"));
        events.on("physics.contact_end", payload -> heard.add("end"));
        return heard;
    }
}
