package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.error.ArgumentException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tiles, one-way platforms and sleeping bodies. */
class PhysicsContactsTest extends PhysicsSceneTest {
    private int begun;
    private int ended;
    private double sideways;

    @BeforeEach
    void countContacts() {
        events.on("physics.contact_begin", contact -> {
            begun++;
            sideways += Math.abs(((Number) ((Map<?, ?>) contact).get("normal_x")).doubleValue());
        });
        events.on("physics.contact_end", contact -> ended++);
    }

    /** A floor whose top is at 0. Returns its tiles by their left edges. */
    private Map<Integer, Long> tiles() {
        Map<Integer, Long> tiles = new TreeMap<>();
        for (int x = -64; x <= 800; x += 32) {
            tiles.put(x, block(x, 0, 32, 32));
        }
        return tiles;
    }

    private long hero(float x, float feet) {
        return upright(rectangle(x, feet - 25, 30, 50));
    }

    private float feet(long hero) {
        return position(hero).y + 25;
    }

    /** Returns where it gets to. */
    private float walk(long body, float speed, int steps) {
        for (int i = 0; i < steps; i++) {
            bodies.setVelocity(body, speed, velocity(body).y);
            step(1);
        }
        return position(body).x;
    }

    private long floor() {
        return block(-100, 0, 200, 10);
    }

    private long platform() {
        long platform = floor();
        bodies.setOneWay(platform, true);
        return platform;
    }

    /** A hero that has fallen asleep on the floor, which must be there. Contacts are counted from then on. */
    private long sleeper() {
        long hero = hero(0, -1);
        step(90);
        assertThat(bodies.isAwake(hero)).isFalse();
        begun = 0;
        return hero;
    }

    @Test
    void aStepOfOnePixelStopsAWalk() {
        tiles();
        block(320, -1, 32, 32);
        assertAbout(walk(hero(0, -1), 200, 150), 305, 1.5);
    }

    @Test
    void aWallOfTilesStopsARun() {
        tiles();
        for (int y = -96; y <= -8; y += 8) {
            block(320, y, 8, 8);
        }
        assertAbout(walk(hero(0, -1), 5000, 30), 305, 1.5);
    }

    @Test
    void aWallStopsAWedge() {
        tiles();
        block(320, -32, 32, 32);
        assertAbout(walk(upright(polygon(0, -1, 30, -1, 0, -9)), 200, 150), 300, 1.5);
    }

    @Test
    void aNewHoleHasCorners() {
        Map<Integer, Long> tiles = tiles();
        long hero = hero(0, -1);
        walk(hero, 200, 130);
        bodies.destroy(tiles.get(320));
        bodies.destroy(tiles.get(288));
        bodies.setPosition(hero, 310, -20);
        assertAbout(walk(hero, 200, 12), 337, 1.5);
    }

    @Test
    void aTileOfAnotherLayerHidesNoCorner() {
        tiles().forEach((x, tile) -> bodies.setLayers(tile, x < 320 ? 2 : 1, Physics.ALL_LAYERS));
        weightless();
        long hero = hero(0, 2);
        bodies.setLayers(hero, 1, 1);
        assertAbout(walk(hero, 200, 150), 305, 1.5);
    }

    @Test
    void aPointStaysOnASeam() {
        tiles();
        long diamond = upright(bodies.createRegular(32, -300, 20, 4, 1));
        step(120);
        assertAbout(position(diamond).y, -20, 1.5);
    }

    @Test
    void aBallStaysOnAGap() {
        block(-32.5f, 0, 32, 32);
        block(0.5f, 0, 32, 32);
        long ball = circle(0, -300, 10);
        step(120);
        assertAbout(position(ball).y, -10, 1);
    }

    @Test
    void aWalkReportsNoSideOfATile() {
        tiles();
        walk(hero(0, -1), 200, 200);
        assertThat(begun).isBetween(22, 23);
        assertThat(begun - ended).isLessThanOrEqualTo(2);
        assertAbout(sideways, 0, 0.01);
    }

    @Test
    void aSunkBodyWalksOn() {
        tiles();
        assertAbout(walk(hero(0, 4), 200, 60), 200, 8);
    }

    @Test
    void everyRampIsClimbed() {
        for (int i = 0; i <= 40; i++) {
            physics.reset();
            tiles();
            for (int x = 96, y = 0; x <= 256; x += 32, y -= 16) {
                fixed(polygon(x, y, x + 32, y, x + 32, y - 16));
                block(x + 32, y - 16, 32, 16);
            }
            long hero = hero(i / 10f, -1);
            bodies.setFriction(hero, 0, 0);
            assertThat(walk(hero, 200, 70)).as("start %d", i).isGreaterThanOrEqualTo(180);
        }
    }

    @Test
    void noSteepRampIsPierced() {
        for (int i = 0; i <= 40; i++) {
            physics.reset();
            tiles();
            fixed(polygon(96, 0, 104, 0, 104, -60));
            long small = upright(rectangle(92.5f + i / 40f, -2.75f, 4, 4));
            step(5);
            bodies.setVelocity(small, 1500, 0);
            step(1);
            assertThat(position(small).x).as("start %d", i).isLessThanOrEqualTo(104);
        }
    }

    @Test
    void fastBallsStayAboveTheFloor() {
        tiles();
        List<Long> balls = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> circle(i / 31f, -20, 2))
                .toList();
        for (long ball : balls) {
            bodies.setLayers(ball, 2, 1);
            bodies.setVelocity(ball, 3300, 2100);
        }
        step(1);
        assertThat(balls).noneMatch(ball -> position(ball).y > 0);
    }

    @Test
    void aDropThroughAPlatformGoesOn() {
        platform();
        long hero = hero(0, -1);
        step(20);
        bodies.setLayers(hero, 1, 0);
        step(12);
        bodies.setLayers(hero, 1, Physics.ALL_LAYERS);
        step(48);
        assertThat(List.of(begun, ended)).containsExactly(1, 1);
        assertAbout(feet(hero), 500, 12);
    }

    @Test
    void soDoesAShortDrop() {
        platform();
        long hero = hero(0, -1);
        step(20);
        bodies.setLayers(hero, 1, 0);
        step(5);
        bodies.setLayers(hero, 1, Physics.ALL_LAYERS);
        step(55);
        assertAbout(feet(hero), 500, 12);
    }

    @Test
    void aBodyThatIsPutBelowAPlatformsTopFalls() {
        platform();
        long hero = hero(0, -1);
        step(20);
        bodies.setPosition(hero, 0, -20);
        step(60);
        assertThat(ended).isOne();
        assertAbout(feet(hero), 505, 12);
    }

    @Test
    void aFastFallLandsOnAPlatform() {
        platform();
        long hero = hero(0, -900);
        bodies.setVelocity(hero, 0, 4000);
        step(60);
        assertAbout(feet(hero), 0, 1);
    }

    @Test
    void aRisingPlatformCatchesAFall() {
        long lift = platform();
        long hero = hero(0, -100);
        bodies.setType(lift, BodyType.KINEMATIC);
        bodies.setVelocity(lift, 0, -300);
        step(60);
        assertAbout(feet(hero), -300, 1.5);
    }

    @Test
    void aPlatformCanBecomeSolidAgain() {
        long platform = platform();
        long hero = hero(0, 6);
        step(2);
        assertThat(begun).isZero();
        bodies.setOneWay(platform, false);
        step(30);
        assertThat(bodies.isGrounded(hero)).isTrue();
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperMeetsANewSensor() {
        floor();
        sleeper();
        sensor(block(-50, -30, 100, 20));
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperMeetsAMovedSensor() {
        long sensor = sensor(block(500, -30, 100, 20));
        floor();
        sleeper();
        bodies.setPosition(sensor, 0, -20);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperMeetsATurnedSensor() {
        long sensor = sensor(block(40, -100, 4, 160));
        floor();
        sleeper();
        bodies.setRotation(sensor, 90);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSensorLeavesASleeper() {
        long sensor = sensor(block(-50, -30, 100, 20));
        floor();
        sleeper();
        bodies.setPosition(sensor, 500, 0);
        step(1);
        assertThat(ended).isOne();
    }

    @Test
    void aSleeperMeetsASensorWhoseLayersChange() {
        long sensor = sensor(block(-50, -30, 100, 20));
        bodies.setLayers(sensor, 0, Physics.ALL_LAYERS);
        floor();
        sleeper();
        bodies.setLayers(sensor, 1, Physics.ALL_LAYERS);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperWhoseLayersChangeMeetsASensor() {
        bodies.setLayers(sensor(block(-50, -30, 100, 20)), 2, 2);
        floor();
        bodies.setLayers(sleeper(), 3, Physics.ALL_LAYERS);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperMeetsABlockThatIsNudgedIntoIt() {
        long block = block(17, -40, 20, 20);
        floor();
        sleeper();
        bodies.setPosition(block, 24, -30);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aSleeperFallsWhenItsFloorIsDestroyed() {
        long floor = floor();
        long hero = sleeper();
        bodies.destroy(floor);
        step(60);
        assertAbout(feet(hero), 500, 12);
    }

    @Test
    void aSleeperFallsWhenItsFloorBecomesASensor() {
        long floor = floor();
        long hero = sleeper();
        sensor(floor);
        step(60);
        assertAbout(feet(hero), 500, 12);
    }

    @Test
    void aSleeperFallsWhenItsFloorBecomesOneWayUpsideDown() {
        long floor = floor();
        long hero = sleeper();
        bodies.setRotation(floor, 180);
        step(60);
        bodies.setOneWay(floor, true);
        step(60);
        assertAbout(feet(hero), 500, 12);
    }

    @Test
    void sleepersMeetWhenTheirJointLetsGo() {
        weightless();
        long joint = joints.createWeld(hero(0, 0), hero(9, 0));
        step(90);
        joints.destroy(joint);
        step(1);
        assertThat(begun).isOne();
    }

    @Test
    void aBodyThatIsMovedAsItFallsAsleepMeetsASensor() {
        weightless();
        for (int steps = 1; steps <= 40; steps++) {
            physics.reset();
            sensor(block(500, -30, 20, 20));
            long hero = hero(0, 0);
            step(steps);
            bodies.setPosition(hero, 500, 0);
            step(3);
        }
        assertThat(begun).isEqualTo(40);
    }

    @Test
    void aJumpLeavesTheGround() {
        floor();
        long hero = sleeper();
        bodies.setVelocity(hero, 0, -300);
        step(1);
        assertThat(bodies.isGrounded(hero)).isFalse();
    }

    @Test
    void aWallIsNoGround() {
        block(15.5f, -40, 9, 30);
        long floor = floor();
        long hero = sleeper();
        assertThat(bodies.isGrounded(hero)).isTrue();
        bodies.destroy(floor);
        assertThat(bodies.isGrounded(hero)).isFalse();
    }

    @Test
    void restitutionFrictionAndDampingAreClamped() {
        weightless();
        block(-50, 0, 100, 9);
        long hero = hero(0, -9);
        bodies.setRestitution(hero, 1.5f);
        bodies.setFriction(hero, -1e-17f, -1e-17f);
        bodies.setDamping(hero, -1, -1);
        assertThatThrownBy(() -> bodies.setRestitution(hero, Float.NaN)).isInstanceOf(ArgumentException.class);
        bodies.setVelocity(hero, 0, 100);
        step(30);
        assertAbout(velocity(hero).y, -100, 0.1);
    }
}
