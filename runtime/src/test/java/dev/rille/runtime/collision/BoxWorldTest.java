package dev.rille.runtime.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TilemapLayout;
import dev.rille.runtime.tilemap.Tilemaps;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxWorldTest extends RuntimeTest {
    private BoxWorlds worlds;
    private long world;

    @BeforeEach
    void createWorld() {
        start();
        worlds = host.services().boxWorlds();
        world = worlds.create();
    }

    private void put(Object item, double x, double y, double width, double height) {
        worlds.put(world, item, x, y, width, height);
    }

    private void tiles(double size, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length(); column++) {
                if (rows[row].charAt(column) == '#') {
                    put(column + "," + row, column * size, row * size, size, size);
                }
            }
        }
    }

    private Move move(double x, double y, Response response) {
        return worlds.move(world, "hero", x, y, (other, normalX, normalY) -> response);
    }

    private Move slide(double x, double y) {
        return move(x, y, Response.SLIDE);
    }

    private static List<Double> end(Move move) {
        return List.of(move.x(), move.y());
    }

    private static List<Object> met(Move move) {
        return move.collisions().stream().map(each -> each.other().item()).toList();
    }

    @Test
    void eachResponseEndsInItsOwnPlace() {
        put("wall", 50, -100, 10, 300);
        Map.of(
                        Response.SLIDE, List.of(40.0, 50.0),
                        Response.TOUCH, List.of(40.0, 20.0),
                        Response.CROSS, List.of(100.0, 50.0),
                        Response.BOUNCE, List.of(-20.0, 50.0))
                .forEach((response, expected) -> {
                    put("hero", 0, 0, 10, 10);
                    Move move = move(100, 50, response);
                    assertThat(end(move)).isEqualTo(expected);
                    assertThat(move.collisions())
                            .containsExactly(
                                    new Collision(new Box("wall", 50, -100, 10, 300), response, -1, 0, 40, 20, false));
                    assertThat(worlds.get(world, "hero")).isEqualTo(new Box("hero", move.x(), move.y(), 10, 10));
                });
    }

    @Test
    void aCheckMovesNothing() {
        put("hero", 0, 0, 10, 10);
        assertThat(end(worlds.check(world, "hero", 5, 6, MoveFilter.SLIDE))).containsExactly(5.0, 6.0);
        assertThat(worlds.all(world)).containsExactly(new Box("hero", 0, 0, 10, 10));
    }

    @Test
    void crossedBoxesAreReportedOnceInOrderAndNotBehindAWall() {
        put("behind", 90, 0, 5, 20);
        put("wall", 80, -50, 1, 100);
        put("coin", 60, 0, 5, 20);
        put("water", 20, -50, 200, 100);
        put("floor", -100, 20, 400, 5);
        put("hero", 0, 0, 10, 10);
        Move move = worlds.move(
                world,
                "hero",
                200,
                100,
                (other, normalX, normalY) ->
                        List.of("wall", "floor").contains(other.item()) ? Response.SLIDE : Response.CROSS);
        assertThat(met(move)).containsExactly("water", "floor", "coin", "wall");
    }

    @ParameterizedTest
    @ValueSource(doubles = {16, 0.1, 33.3})
    void aBoxSlidesAlongTilesWithNoSnagAndFitsAGapOfItsSize(double size) {
        tiles(size, "", "#".repeat(40) + " #", " ".repeat(39) + "# #", " ".repeat(39) + "###");
        put("hero", 0, 0, size, size);
        for (int step = 1; step <= 400; step++) {
            double goal = step * size / 10;
            assertThat(end(slide(goal, size * (step % 7 + 1) / 30))).containsExactly(goal, 0.0);
        }
        assertThat(met(slide(40 * size, 9 * size))).containsExactly("40,3");
    }

    @Test
    void aLandingExactlyOnASeamMeetsTheFloorAndNoWall() {
        tiles(16, "", "", "########");
        put("hero", 0, 0, 16, 16);
        assertThat(end(slide(64, 32))).containsExactly(64.0, 16.0);
    }

    @Test
    void nothingSlipsBetweenDiagonalTiles() {
        tiles(16, " #", "#");
        put("hero", 0, 0, 0.001, 0.001);
        assertThat(met(slide(100, 100))).containsExactlyInAnyOrder("1,0", "0,1");
        assertThat(worlds.raycast(world, 20, 20, 10, 10))
                .extracting(hit -> hit.box().item())
                .contains("1,0", "0,1");
    }

    @Test
    void aOneWayBoxOnlyStopsALanding() {
        put("ledge", 0, 50, 100, 10);
        put("hero", 0, 100, 10, 10);
        assertThat(move(0, 45, Response.ONE_WAY)).isEqualTo(new Move(0, 45, List.of()));
        assertThat(end(move(0, 0, Response.ONE_WAY))).containsExactly(0.0, 0.0);
        assertThat(end(move(30, 500, Response.ONE_WAY))).containsExactly(30.0, 40.0);
    }

    @Test
    void aSunkenBoxComesOutUpwardsEvenAtASeamAndOutOfACornerBothWays() {
        tiles(16, "     #", "     #", "######");
        put("hero", 15, 27, 8, 8);
        Move move = slide(16, 28);
        assertThat(end(move)).containsExactly(16.0, 24.0);
        assertThat(move.collisions()).hasSize(2).allMatch(each -> each.overlaps() && each.normalY() == -1);
        put("hero", 63, 17, 19, 19);
        assertThat(end(slide(63, 17))).containsExactly(61.0, 13.0);
    }

    @Test
    void aBoxIsNotPushedIntoAWall() {
        put("wall", -10, -100, 10, 200);
        put("crate", 8, -5, 10, 30);
        put("hero", 0, 0, 10, 10);
        assertThat(end(move(0, 0, Response.TOUCH))).containsExactly(0.0, -15.0);
    }

    @Test
    void hugeBoxesAndMovesEndAndBadNumbersAreRefused() {
        put("ground", -5e8, 1e8, 1e9, 1e9);
        put("pin", 4e8, -1e9, 0.001, 1e9);
        put("hero", -4e8, -10, 0.5, 0.5);
        assertThat(met(slide(1e9, -20))).containsExactly("pin");
        put("left", 4e8 - 1, -1e9, 0.001, 1e9);
        assertThat(move(-1e9, -20, Response.BOUNCE).collisions()).hasSize(64);
        assertThat(worlds.in(world, -5e8, -5e8, 1e9, 1e9)).hasSize(4);
        assertThatThrownBy(() -> slide(0, Double.NaN)).hasMessageStartingWith("y: ");
        assertThatThrownBy(() -> put("flat", 0, 0, 5, 0)).hasMessageStartingWith("height: ");
    }

    @Test
    void aMapsLayerCollidesAndFollowsItsChanges() {
        Tilemaps tilemaps = host.services().tilemaps();
        long map = tilemaps.create(textures.load("assets/sprites/star.png"), new TilemapLayout(16, 8));
        worlds.addTiles(world, map, "tiles", SolidTiles.ALL, 100, 4);
        for (int column = -20; column < 20; column++) {
            tilemaps.setTile(map, 0, column, 5, 3, Tilemaps.FLIP_X);
        }
        put("hero", 100, 0, 16, 16);
        assertThat(slide(100, 90).collisions().get(0).other())
                .isEqualTo(new Box(new TileCell(map, "tiles", 0, 5, 3, 0), 100, 44, 16, 8));
        assertThat(end(slide(-60, 29))).containsExactly(-60.0, 28.0);
        tilemaps.setTile(map, 0, -10, 5, 0, 0);
        assertThat(end(slide(-60, 90))).containsExactly(-60.0, 90.0);
        assertThat(worlds.raycast(world, -1e9, 45, 1e9, 45)).hasSize(39);
        worlds.removeTiles(world, map, "tiles");
        assertThat(worlds.at(world, 100, 44)).isEmpty();
        assertThatThrownBy(() -> worlds.addTiles(world, map, "tile", SolidTiles.ALL, 0, 0))
                .hasMessageContaining("no layer 'tile'");
    }

    @Test
    void aHugeQueryOfASparseMapEndsAndADestroyedMapHasNoBoxes() {
        Tilemaps tilemaps = host.services().tilemaps();
        long map = tilemaps.create(textures.load("assets/sprites/star.png"), new TilemapLayout(16, 16));
        tilemaps.setTile(map, 0, -1_000_000, -1_000_000, 1, 0);
        tilemaps.setTile(map, 0, 1_000_000, 1_000_000, 1, 0);
        worlds.addTiles(world, map, "tiles", SolidTiles.ALL, 0, 0);
        assertThat(worlds.in(world, -5e8, -5e8, 1e9, 1e9)).extracting(Box::x).containsExactly(-16e6, 16e6);
        tilemaps.destroy(map);
        assertThat(worlds.in(world, -5e8, -5e8, 1e9, 1e9)).isEmpty();
    }

    @Test
    void aFilterMayChangeTheWorldOrThrow() {
        tiles(10, "  # # #");
        put("hero", 0, 0, 10, 10);
        assertThatThrownBy(() -> worlds.move(world, "hero", 90, 0, (other, normalX, normalY) -> {
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        Move move = worlds.move(world, "hero", 90, 0, (other, normalX, normalY) -> {
            worlds.remove(world, "4,0");
            worlds.move(world, other.item(), other.x(), 100, MoveFilter.SLIDE);
            worlds.remove(world, "hero");
            return Response.CROSS;
        });
        assertThat(met(move)).containsExactly("2,0", "6,0");
        assertThat(worlds.in(world, 0, 0, 200, 200))
                .containsExactly(new Box("2,0", 20, 100, 10, 10), new Box("6,0", 60, 100, 10, 10));
    }
}
