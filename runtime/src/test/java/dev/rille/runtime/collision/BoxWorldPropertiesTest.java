package dev.rille.runtime.collision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TilemapLayout;
import dev.rille.runtime.tilemap.Tilemaps;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares a world with a plain list of the JDK's rectangles. */
class BoxWorldPropertiesTest extends RuntimeTest {
    private final Random random = new Random(1);
    private final Map<Object, Rectangle2D> oracle = new LinkedHashMap<>();
    private BoxWorlds worlds;
    private long world;

    @BeforeEach
    void createWorld() {
        start();
        worlds = host.services().boxWorlds();
        world = worlds.create();
    }

    private void put(Object item, Rectangle2D box) {
        worlds.put(world, item, box.getX(), box.getY(), box.getWidth(), box.getHeight());
        oracle.put(item, box);
    }

    private double anySize() {
        return Math.pow(2, random.nextDouble(0, 7));
    }

    private Rectangle2D anyBox() {
        return new Rectangle2D.Double(random.nextDouble(-400, 400), random.nextDouble(-400, 400), anySize(), anySize());
    }

    private List<Object> those(Predicate<Rectangle2D> test) {
        return oracle.keySet().stream()
                .filter(item -> test.test(oracle.get(item)))
                .toList();
    }

    /** The boxes that a moving box enters by more than a margin. */
    private List<Object> swept(Rectangle2D box, double toX, double toY, double margin) {
        return those(other -> new Rectangle2D.Double(
                        other.getX() - box.getWidth() + margin,
                        other.getY() - box.getHeight() + margin,
                        other.getWidth() + box.getWidth() - 2 * margin,
                        other.getHeight() + box.getHeight() - 2 * margin)
                .intersectsLine(box.getX(), box.getY(), toX, toY));
    }

    @Test
    void queriesAndCrossingMovesFindWhatASearchOfAllBoxesFinds() {
        for (int i = 0; i < 2000; i++) {
            put(random.nextInt(800), anyBox());
            int gone = random.nextInt(1600);
            assertThat(worlds.remove(world, gone)).isEqualTo(oracle.remove(gone) != null);
            Rectangle2D area = anyBox();
            double x = area.getX();
            double y = area.getY();
            double toX = x + random.nextGaussian() * anySize();
            double toY = y + random.nextGaussian() * anySize();
            assertThat(worlds.at(world, x, y).stream().map(Box::item).toList())
                    .isEqualTo(those(box -> box.contains(x, y)));
            assertThat(worlds.in(world, x, y, area.getWidth(), area.getHeight()).stream()
                            .map(Box::item)
                            .toList())
                    .isEqualTo(those(area::intersects));
            List<BoxHit> hits = worlds.raycast(world, x, y, toX, toY);
            assertThat(hits)
                    .isSortedAccordingTo(Comparator.comparingDouble(hit -> Math.hypot(hit.x() - x, hit.y() - y)));
            assertThat(hits.stream().map(hit -> hit.box().item()))
                    .containsExactlyInAnyOrderElementsOf(those(box -> box.intersectsLine(x, y, toX, toY)));
            worlds.put(world, "ghost", x, y, area.getWidth(), area.getHeight());
            Move move = worlds.move(world, "ghost", toX, toY, (other, normalX, normalY) -> Response.CROSS);
            assertThat(move.collisions().stream().map(each -> each.other().item()))
                    .containsExactlyInAnyOrderElementsOf(swept(area, toX, toY, 0));
            worlds.remove(world, "ghost");
        }
    }

    @Test
    void aMapsLayerActsAsOneBoxForEachTile() {
        Tilemaps tilemaps = host.services().tilemaps();
        long map = tilemaps.create(textures.load("assets/sprites/star.png"), new TilemapLayout(16, 10));
        long tiled = worlds.create();
        worlds.addTiles(tiled, map, "tiles", SolidTiles.ALL, 3, 7);
        for (int i = 0; i < 4000; i++) {
            int column = i % 50 - 25;
            int row = i / 50 - 40;
            if (random.nextInt(30) == 0) {
                tilemaps.setTile(map, 0, column, row, 1, 0);
                worlds.put(world, new TileCell(map, "tiles", column, row, 1, 0), 3 + 16 * column, 7 + 10 * row, 16, 10);
            }
        }
        for (int i = 0; i < 1000; i++) {
            Rectangle2D box = anyBox();
            Rectangle2D goal = anyBox();
            List<Move> moves = LongStream.of(world, tiled)
                    .mapToObj(each -> {
                        worlds.put(each, "hero", box.getX(), box.getY(), box.getWidth(), box.getHeight());
                        return worlds.move(each, "hero", goal.getX(), goal.getY(), MoveFilter.SLIDE);
                    })
                    .toList();
            assertThat(moves.get(1)).isEqualTo(moves.get(0));
        }
    }

    /** Goals in quarters of a tile make corners meet exactly, or miss by a rounding error. */
    @ParameterizedTest
    @CsvSource({"16, 0, 1", "0.1, 0, 1", "33.3, -1e6, 0.75", "7.7, 9e8, 1"})
    void aSlidingBoxNeverEntersATileAndIsOnlyStoppedByOne(double size, double origin, double share) {
        for (int i = 1; i < 400; i++) {
            int column = i % 20;
            int row = i / 20;
            if (column == 0 || row == 0 || column == 19 || row == 19 || (i != 21 && random.nextInt(5) == 0)) {
                put(i, new Rectangle2D.Double(origin + column * size, origin + row * size, size, size));
            }
        }
        double side = size * share;
        Rectangle2D hero = new Rectangle2D.Double(origin + size, origin + size, side, side);
        worlds.put(world, "hero", hero.getX(), hero.getY(), side, side);
        for (int i = 0; i < 3000; i++) {
            int reach = i % 10 == 0 ? 400 : 6;
            double toX = hero.getX() + random.nextInt(-reach, reach + 1) * size / 4;
            double toY = hero.getY() + random.nextInt(-reach, reach + 1) * size / 4;
            Move move = worlds.move(world, "hero", toX, toY, MoveFilter.SLIDE);
            for (Collision collision : move.collisions()) {
                assertThat(collision.overlaps()).as("move %d", i).isFalse();
                assertThat(swept(hero, collision.touchX(), collision.touchY(), 1e-5))
                        .as("move %d", i)
                        .isEmpty();
                hero.setRect(collision.touchX(), collision.touchY(), side, side);
                assertThat(swept(hero, hero.getX(), hero.getY(), -1e-5))
                        .contains(collision.other().item());
            }
            assertThat(swept(hero, move.x(), move.y(), 1e-5)).as("move %d", i).isEmpty();
            assertThat(move.x() == toX || move.collisions().stream().anyMatch(each -> each.normalX() != 0))
                    .isTrue();
            assertThat(move.y() == toY || move.collisions().stream().anyMatch(each -> each.normalY() != 0))
                    .isTrue();
            hero.setRect(move.x(), move.y(), side, side);
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 0", "0.1, 0", "33.3, -1e6", "7.7, 9e8"})
    void noSeamOfAFloorOrAWallStopsASlide(double size, double origin) {
        for (int i = 0; i < 60; i++) {
            put("floor" + i, new Rectangle2D.Double(origin + i * size, origin, size, size));
            put("wall" + i, new Rectangle2D.Double(origin - 90 * size, origin + i * size, size, size));
        }
        for (int i = 0; i < 3000; i++) {
            double from = origin + random.nextInt(40, 80) * size / 2;
            double to = from + random.nextInt(-20, 21) * size / 2;
            double gap = random.nextInt(3) * size;
            double push = gap + (random.nextBoolean() ? random.nextInt(1, 4) * size : Math.pow(10, -random.nextInt(9)));
            worlds.put(world, "hero", from, origin - size - gap, size, size);
            assertThat(worlds.check(world, "hero", to, origin - size - gap + push, MoveFilter.SLIDE)
                            .x())
                    .isEqualTo(to);
            worlds.put(world, "hero", origin - 89 * size + gap, from, size, size);
            assertThat(worlds.check(world, "hero", origin - 89 * size + gap - push, to, MoveFilter.SLIDE)
                            .y())
                    .isEqualTo(to);
        }
    }
}
