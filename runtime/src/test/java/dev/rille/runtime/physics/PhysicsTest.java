package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.testing.TestHosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mechanics predicts each expected number. */
class PhysicsTest extends PhysicsSceneTest {
    private final List<String> seen = new ArrayList<>();

    private long floor() {
        return fixed(rectangle(0, 110, 4000, 20));
    }

    private long box(float x, float y) {
        return rectangle(x, y, 20, 20);
    }

    /** A box on the floor, with gravity turned as a slope would turn it. */
    private long onSlope(double degrees, float atRest, float sliding) {
        double angle = Math.toRadians(degrees);
        physics.setGravity((float) (981 * Math.sin(angle)), (float) (981 * Math.cos(angle)));
        long box = box(0, 89.5f);
        bodies.setFriction(box, atRest, sliding);
        bodies.setFriction(floor(), atRest, sliding);
        return box;
    }

    @Test
    void aBodyFallsFreely() {
        long box = box(0, 0);
        step(60);
        assertAbout(position(box).y, 490.5, 9);
    }

    @Test
    void theScaleDoesNotChangeAFall() {
        physics.setScale(200);
        long box = box(0, 0);
        step(60);
        assertAbout(position(box).y, 490.5, 9);
    }

    @Test
    void halfTheGravityGivesHalfTheSpeed() {
        long box = box(0, 0);
        bodies.setGravityScale(box, 0.5f);
        step(60);
        assertAbout(velocity(box).y, 490.5, 0.1);
    }

    @Test
    void halfTheRestitutionGivesAQuarterOfTheHeight() {
        floor();
        long ball = circle(0, -310, 10);
        bodies.setRestitution(ball, 0.5f);
        step(60);
        float top = 0;
        for (int i = 0; i < 50; i++) {
            step(1);
            top = Math.max(top, 90 - position(ball).y);
        }
        assertAbout(top, 100, 8);
    }

    @Test
    void aCollisionKeepsTheMomentum() {
        weightless();
        long light = box(0, 0);
        long heavy = bodies.createRectangle(50, 0, 20, 20, 3);
        bodies.setVelocity(light, 100, 0);
        step(60);
        assertAbout(velocity(heavy).x, 25, 0.1);
    }

    @Test
    void aForceActsForOneStep() {
        weightless();
        long box = box(0, 0);
        bodies.addForce(box, 400 * 600, 0);
        step(5);
        assertAbout(velocity(box).x, 10, 0.01);
    }

    @Test
    void aTorqueSpins() {
        weightless();
        long box = box(0, 0);
        bodies.addTorque(box, 60 * 400 * 800 / 12f);
        step(1);
        assertAbout(bodies.spin(box), 57.3, 0.1);
    }

    @Test
    void anImpulseOffTheCentreSpins() {
        weightless();
        long box = box(0, 0);
        bodies.addImpulse(box, 0, 4000, 10, 0);
        assertAbout(bodies.spin(box), 85.9, 0.1);
    }

    @Test
    void dampingIsExponential() {
        weightless();
        long box = box(0, 0);
        bodies.setDamping(box, 1, 0);
        bodies.setVelocity(box, 100, 0);
        step(60);
        assertAbout(velocity(box).x, 36.8, 0.5);
    }

    @Test
    void frictionHoldsBelowItsAngle() {
        long box = onSlope(25, 0.5f, 0.5f);
        step(120);
        assertAbout(velocity(box).x, 0, 1);
    }

    @Test
    void aBoxSlidesAboveThatAngle() {
        long box = onSlope(29.45, 0.5f, 0.5f);
        step(60);
        assertAbout(velocity(box).x, 55, 3);
    }

    @Test
    void staticFrictionHoldsABoxAtRest() {
        long box = onSlope(0, 0.8f, 0.2f);
        step(30);
        physics.setGravity(490, 850);
        step(60);
        assertAbout(velocity(box).x, 0, 1);
    }

    @Test
    void slidingFrictionSlowsAMovingBox() {
        long box = onSlope(0, 0.8f, 0.2f);
        step(30);
        bodies.setVelocity(box, 300, 0);
        step(60);
        assertAbout(velocity(box).x, 103.8, 3);
    }

    @Test
    void aStackStandsAndSleeps() {
        floor();
        long top = 0;
        for (int i = 0; i < 10; i++) {
            top = box(0, 90 - 20.5f * i);
        }
        step(600);
        assertThat(bodies.isAwake(top)).isFalse();
        assertThat(bodies.isGrounded(top)).isTrue();
        assertAbout(position(top).y, -90, 6);
    }

    @Test
    void aFastBallDoesNotTunnel() {
        weightless();
        fixed(rectangle(300, 0, 2, 200));
        long ball = circle(0, 0, 2);
        bodies.setVelocity(ball, 5000, 0);
        step(30);
        assertAbout(position(ball).x, 297, 2);
    }

    @Test
    void aPolygonOf24SidesWeighsItsArea() {
        assertAbout(bodies.mass(bodies.createRegular(0, 0, 100, 24, 1)), 31058, 1);
    }

    @Test
    void aPolygonOf24SidesRests() {
        floor();
        long polygon = bodies.createRegular(0, 0, 50, 24, 1);
        step(200);
        assertAbout(position(polygon).y, 50, 1);
    }

    @Test
    void aCupHoldsABall() {
        fixed(polygon(-50, 0, -30, 0, -30, 80, 30, 80, 30, 0, 50, 0, 50, 100, -50, 100));
        long ball = circle(0, 0, 5);
        step(90);
        assertAbout(position(ball).y, 75, 1);
    }

    @Test
    void aChainCarriesABox() {
        bodies.createChain(new float[] {-99, 50, 0, 50, 0, 50, 99, 50}, false);
        long box = box(0, 0);
        step(90);
        assertAbout(position(box).y, 40, 1);
    }

    @Test
    void aBoxJumpsThroughAOneWayPlatformAndLands() {
        bodies.setOneWay(fixed(rectangle(0, 0, 200, 10)), true);
        long box = box(0, 60);
        bodies.setVelocity(box, 0, -500);
        step(120);
        assertAbout(position(box).y, -15, 1);
    }

    @Test
    void aBoxFallsThroughAFloorOfAnotherLayer() {
        bodies.setLayers(floor(), 2, Physics.ALL_LAYERS);
        long box = box(0, 0);
        bodies.setLayers(box, 1, 1);
        step(60);
        assertAbout(position(box).y, 490.5, 9);
    }

    @Test
    void aKinematicBodyKeepsItsSpeed() {
        long box = box(0, 0);
        bodies.setType(box, BodyType.KINEMATIC);
        bodies.setVelocity(box, 0, 60);
        step(60);
        assertAbout(position(box).y, 60, 0.01);
    }

    @Test
    void theMassOutlastsAChangeOfType() {
        long box = fixed(box(0, 0));
        bodies.setType(box, BodyType.DYNAMIC);
        bodies.addImpulse(upright(box), 400, 0, 0, 0);
        assertAbout(velocity(box).x, 1, 0.01);
    }

    @Test
    void aPendulumHasItsPeriod() {
        long bob = circle(10, 248.3f, 2);
        joints.createDistance(bob, 0, new Vector2f(10, 248.3f), new Vector2f(), 0);
        step(95);
        assertAbout(position(bob).x, -9.98, 0.4);
    }

    @Test
    void aMotorTurnsAtItsSpeed() {
        long box = box(0, 0);
        joints.setMotor(joints.createRevolute(box, 0, 0, 0), 90, 1e9f);
        step(60);
        assertAbout(bodies.rotation(box), 90, 1);
    }

    @Test
    void aSliderStopsAtItsLimit() {
        long box = box(0, 0);
        joints.setLimits(joints.createPrismatic(box, 0, 0, 1), 0, 30);
        step(60);
        assertAbout(position(box).y, 30, 1);
    }

    @Test
    void aWeldHolds() {
        long box = box(20, 0);
        joints.createWeld(box, fixed(box(0, 0)));
        step(60);
        assertAbout(position(box).y, 0, 1);
    }

    @Test
    void aMouseJointDragsToItsTarget() {
        long box = box(0, 0);
        joints.setTarget(joints.createMouse(box, 0, 0), 200, 0);
        step(90);
        assertAbout(position(box).x, 200, 1);
    }

    @Test
    void shardsKeepTheMass() {
        long[] shards = bodies.shatter(bodies.createRectangle(0, 0, 40, 30, 2), 3, 4, 100);
        assertThat(bodies.count()).isEqualTo(4);
        assertAbout(Arrays.stream(shards).mapToDouble(bodies::mass).sum(), 2400, 0.1);
    }

    @Test
    void shardsFlyApart() {
        long shard = bodies.shatter(box(0, 0), 0, 0, 100)[0];
        assertAbout(position(shard).normalize().dot(velocity(shard)), 100, 0.1);
    }

    @Test
    void aRayHitsTheNearestBody() {
        box(90, 0);
        long near = box(50, 0);
        RayHit hit = physics.raycast(0, 0, 200, 0, Physics.ALL_LAYERS).orElseThrow();
        assertThat(hit.body()).isEqualTo(near);
        assertThat(hit.normalX()).isEqualTo(-1);
        assertAbout(hit.x(), 40, 0.01);
    }

    @Test
    void areasAndPointsMeetTheShapeAndNotItsBox() {
        circle(0, 0, 10);
        assertThat(physics.bodiesIn(-20, -20, 40, 40, Physics.ALL_LAYERS)).hasSize(1);
        assertThat(physics.bodiesIn(8, 8, 9, 9, Physics.ALL_LAYERS)).isEmpty();
        assertThat(physics.bodiesIn(7, 7, 0, 0, Physics.ALL_LAYERS)).hasSize(1);
    }

    @Test
    void verticesTurnWithTheBody() {
        long box = box(0, 100);
        bodies.setRotation(box, 45);
        assertAbout(bodies.vertices(box)[1], 114.1, 0.1);
    }

    @Test
    void aContactBeginsAndEndsUnderTheNamesThatGamesUse() {
        long wall = fixed(rectangle(0, 50, 99, 9));
        long ball = circle(0, 0, 5);
        bodies.setRestitution(ball, 1);
        for (String name : List.of("begin", "end")) {
            events.on("physics.contact_" + name, payload -> {
                Map<?, ?> contact = (Map<?, ?>) payload;
                seen.add(name + " " + Set.of(contact.get("a"), contact.get("b")).equals(Set.of(wall, ball)));
            });
        }
        tick(30);
        assertThat(seen).containsExactly("begin true", "end true");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 45, 50, 55, 70})
    void aBulletMeetsAThinSensorOnce(int start) {
        weightless();
        sensor(fixed(rectangle(300, 0, 10, 99)));
        long shot = circle(start, 0, 2);
        bodies.setBullet(shot, true);
        bodies.setVelocity(shot, 5000, 0);
        for (String name : List.of("begin", "end")) {
            events.on("physics.contact_" + name, contact -> seen.add(name));
        }
        tick(10);
        assertThat(seen).containsExactly("begin", "end");
    }

    @Test
    void aStallOfFiveSecondsCatchesUpAQuarterOfOne() {
        config.fixedDt(5);
        restart();
        weightless();
        long ball = circle(0, 0, 5);
        bodies.setVelocity(ball, 100, 0);
        tick(1);
        assertThat(Math.round(position(ball).x)).isEqualTo(25);
    }

    @Test
    @Tag("slow")
    void thousandsOfBodiesOnOneSpotHoldTheWorldUntilTheyAreSpreadOut() {
        long[] all = LongStream.range(0, 20000).map(i -> circle(0, 0, 5)).toArray();
        List<Boolean> fallen = new ArrayList<>();
        onUpdate = () -> fallen.add(position(all[all.length - 1]).y > 0);
        tick(2);
        for (int i = 0; i < all.length; i++) {
            bodies.setPosition(all[i], 20 * (i + 1), 0);
        }
        tick(1);
        assertThat(fallen).containsExactly(false, false, true);
        assertThat(logged).singleElement().asString().contains("too many bodies overlap");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void aDropIsTheSameAtAnyFrameRate(int rate) {
        config.fixedDt(1.0 / rate);
        restart();
        long ball = circle(0, 0, 5);
        tick(rate);
        assertThat(velocity(ball).y).isCloseTo(981, within(0.1f));
    }

    @Test
    void aSpriteFollowsBetweenStepsAndOutlinesAreDrawn() {
        config.fixedDt(0.15);
        TestHosts.needGraphics();
        config.devices(Devices.HEADLESS);
        restart();
        weightless();
        time.setFixedStep(0.1);
        long red = textures.create(1, 1);
        textures.setPixel(red, 0, 0, Palette.RED.color());
        long box = box(50, 50);
        long sprite = sprites2d.create(red);
        bodies.setVelocity(box, 400, 0);
        bodies.attachSprite(box, sprite, 1);
        fixed(box(150.5f, 150.5f));
        onDraw = () -> {
            physics.draw();
            sprites2d.draw(sprite, PLAIN);
        };
        tick(1);
        assertThat(List.of(
                        host.screenshot().rgb(70, 50),
                        host.screenshot().rgb(140, 150),
                        host.screenshot().rgb(150, 150)))
                .containsExactly(RED, GREEN, BLACK);
    }
}
