package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TilemapLayout;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How bodies behave on a tile map's body. */
class MapBodiesTest extends MapSceneTest {
    private static final String FLOOR = "1".repeat(100);

    private long mover(String kind, float x, float y) {
        return switch (kind) {
            case "ball" -> circle(x, y, 10);
            case "capsule" -> upright(bodies.createCapsule(x, y, 12, 20, 1));
            case "crate" -> rectangle(x, y, 40, 20);
            default -> upright(rectangle(x, y, 12, 20));
        };
    }

    @ParameterizedTest
    @CsvSource({"box, 60", "box, 700", "crate, 700", "ball, 700", "capsule, 700", "box, -700", "ball, -60"})
    void nothingCatchesOrIsAnnouncedTwiceAlongAFloor(String kind, float speed) {
        createMap(FLOOR, FLOOR);
        bodies.setFriction(mapBody(), 0, 0);
        List<String> heard = recordContacts();
        float start = 768 - speed;
        long mover = mover(kind, start, -10.5f);
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(mover, speed, 300);
            step(1);
            assertThat(i < 2 || bodies.isGrounded(mover)).isTrue();
        }
        assertAbout(position(mover).x, start + 2 * speed, 1);
        assertThat(heard).containsExactly("begin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "ball", "capsule"})
    void nothingCatchesOnAWall(String kind) {
        createMap("1 ".repeat(60).trim().split(" ", -1));
        bodies.setFriction(mapBody(), 0, 0);
        weightless();
        long mover = mover(kind, 27, 30);
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(mover, -200, 400);
            step(1);
        }
        assertAbout(position(mover).y, 830, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "crate", "capsule"})
    void nothingCatchesInTheFarCornerOfALargeMap(String kind) {
        createMap(new TilemapLayout(64, 64).size(1000, 1000));
        for (int column = 950; column < 1000; column++) {
            setTile(column, 999, 1);
        }
        bodies.setFriction(mapBody(), 0, 0);
        long mover = mover(kind, 61_000, 999 * 64 - 10.5f);
        for (int i = 0; i < 240; i++) {
            bodies.setVelocity(mover, 600, 300);
            step(1);
        }
        assertAbout(position(mover).x, 63_400, 2);
    }

    @Test
    void aBoxSlidesFromOneLayersBodyOntoAnothersAndOntoASlab() {
        createMap("1".repeat(10) + "2".repeat(10));
        for (int tile = 1; tile <= 2; tile++) {
            mapBody(SolidTiles.ALL.withTiles(List.of(tile)));
        }
        block(320, 0, 400, 16);
        long box = mover("box", 20, -10.5f);
        bodies.setFriction(box, 0, 0);
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(box, 250, 300);
            step(1);
        }
        assertAbout(position(box).x, 520, 1);
    }

    @Test
    void aSleeperStaysWhenAFarTileGoesAndFallsWhenItsOwnDoes() {
        createMap(FLOOR);
        long ground = mapBody();
        bodies.setFriction(ground, 0.9f, 0.9f);
        List<String> heard = recordContacts();
        long box = mover("box", 40, -11);
        step(90);
        setTile(20, 0, 0);
        step(1);
        assertThat(bodies.isAwake(box)).isFalse();

        setTile(5, 0, 0);
        step(1);
        assertThat(bodies.isGrounded(box)).isTrue();
        assertThat(heard).containsExactly("begin");

        step(90);
        setTile(2, 0, 0);
        step(60);
        assertThat(position(box).y).isGreaterThan(400);
        assertThat(heard).containsExactly("begin", "end");
        assertThat(bodies.restFriction(ground)).isEqualTo(0.9f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "ball", "capsule"})
    void aBodyComesOutOfTheGroundAndOfATileThatIsSetOnIt(String kind) {
        createMap(FLOOR, FLOOR, FLOOR, FLOOR);
        mapBody();
        long mover = mover(kind, 200, 25);
        step(90);
        assertAbout(position(mover).y, -10, 1);
        for (int column = 10; column < 15; column++) {
            setTile(column, -1, 1);
        }
        step(90);
        assertAbout(position(mover).y, -26, 1);
    }

    @Test
    void aHookHangsOnALedgeThatCoversItsCentre() {
        createMap("1");
        mapBody();
        long hook = upright(polygon(-6, -6, 22, -6, 22, 30, 18, 30, 18, -2, -2, -2, -2, 30, -6, 30));
        step(60);
        assertThat(isSolidAt(position(hook).x, position(hook).y)).isTrue();
        assertAbout(position(hook).x, 8, 0.5);
        assertThat(bodies.isGrounded(hook)).isTrue();
    }

    @Test
    void aTileThatIsSetFarOutOnAnInfiniteMapIsSolid() {
        createMap("1");
        long ground = mapBody();
        long box = mover("box", -39_992, 31_900);
        step(1);
        setTile(-2500, 2000, 1);
        step(60);
        assertAbout(position(box).y, 31_990, 1);
        assertThat(edges(ground)).hasSize(8);
        assertThat(physics.bodiesIn(-39_000, 100, 30_000, 30_000, 1)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "ball", "capsule"})
    void eachPlatformOfAOneWayLayerDecidesForItself(String kind) {
        createMap(FLOOR, "", "....1111", FLOOR.replace('1', '.'), FLOOR);
        bodies.setOneWay(mapBody(), true);
        long hero = mover(kind, 20, 100);
        fixtureAbove(hero);
        bodies.setVelocity(hero, 0, -330);
        step(60);
        assertAbout(position(hero).y, 54, 1);
        // Its head is in the middle platform while it walks on the lowest.
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(hero, 200, velocity(hero).y);
            step(1);
        }
        assertThat(position(hero).x).isGreaterThan(400);
        assertAbout(position(hero).y, 54, 1);
    }

    private void fixtureAbove(long body) {
        physics.fixtures().createCircle(upright(body), 0, -12, 5, 0);
    }

    @Test
    void aSensorLayerIsTouchedFromItsSurfaceToItsBottom() {
        createMap("111 ".repeat(40).trim().split(" ", -1));
        sensor(mapBody());
        List<String> heard = recordContacts();
        long diver = circle(24, -20, 4);
        step(60);
        assertThat(heard).containsExactly("begin");
        step(20);
        assertThat(position(diver).y).isGreaterThan(700);
        assertThat(heard).containsExactly("begin", "end");
    }

    @Test
    void aFootSensorThatIsWhollyInTheGroundTouchesIt() {
        createMap("111");
        long ground = mapBody();
        long feet = physics.fixtures().createCircle(mover("box", 24, -11), 0, 16, 2, 1);
        physics.fixtures().setSensor(feet, true);
        step(90);
        assertThat(physics.fixtures().contacts(feet)).containsExactly(ground);
    }

    @Test
    void movingTheBodyMovesItsOutline() {
        createMap("1111");
        long ground = mapBody();
        long box = mover("box", 24, -11);
        step(60);
        bodies.setPosition(ground, 0, 100);
        assertThat(bodies.isGrounded(box)).isFalse();
        bodies.setPosition(box, 24, 90);
        assertThat(bodies.isGrounded(box)).isTrue();
        bodies.setPosition(ground, 32, 200);
        bodies.setRotation(ground, 90);
        RayHit hit = physics.raycast(24, 120, 24, 300, 1).orElseThrow();
        assertThat(hundredths(hit.y(), hit.normalX(), hit.normalY())).containsExactly(20_000, 0, -100);
        step(60);
        assertAbout(position(box).y, 190, 1);
    }

    @Test
    void aRayLeavesTheGroundUnhinderedAndHitsTheNextSurface() {
        createMap("11" + ".".repeat(60) + "1");
        long ground = mapBody();
        assertThat(physics.raycast(8, 8, 2000, 8, 1)).contains(new RayHit(ground, 992, 8, -1, 0));
        assertThat(physics.raycast(8, 8, 990, 8, 1)).isEmpty();
        assertThat(physics.raycast(8, 8, 2000, 8, 2)).isEmpty();
        long ball = circle(500, 8, 5);
        assertThat(physics.raycast(8, 8, 2000, 8, 1).orElseThrow().body()).isEqualTo(ball);
    }

    @Test
    void fastBodiesStayInARoomOfAMillionCells() {
        createMap(new TilemapLayout(16, 16).size(1000, 1000));
        Random random = new Random(1);
        for (int row = 0; row < 1000; row++) {
            for (int column = 0; column < 1000; column++) {
                boolean inRoom = Math.abs(column - 500) < 100 && Math.abs(row - 500) < 100;
                setTile(column, row, !inRoom || random.nextInt(50) == 0 ? 1 : 0);
            }
        }
        setTile(500, 500, 0);
        long ground = mapBody();
        weightless();
        bodies.setRestitution(ground, 1);
        for (int i = 0; i < 20; i++) {
            long ball = circle(8008, 8008, 3);
            bodies.setLayers(ball, 2, 1);
            bodies.setVelocity(ball, (float) (5000 * Math.cos(i)), (float) (5000 * Math.sin(i)));
        }
        for (int i = 0; i < 200; i++) {
            setTile(random.nextInt(300), random.nextInt(1000), 0);
            step(1);
        }
        assertThat(physics.bodiesIn(401 * 16, 401 * 16, 199 * 16, 199 * 16, 2)).hasSize(20);
        assertThat(logged).isEmpty();
    }

    @Test
    void itIsStaticAndGoesWithItsMap() {
        createMap("1");
        long ground = mapBody();
        assertThatThrownBy(() -> bodies.setType(ground, BodyType.DYNAMIC)).hasMessageContaining("always static");
        assertThatThrownBy(() -> bodies.shatter(ground, 0, 0, 1)).hasMessageContaining("cannot be shattered");
        long box = mover("box", 8, -11);
        step(90);
        tilemaps().destroy(map);
        step(30);
        assertThat(handles.isValid(ground)).isFalse();
        assertThat(position(box).y).isGreaterThan(100);
    }
}
