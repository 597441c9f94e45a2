package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FixturesTest extends PhysicsSceneTest {
    private final List<Map<?, ?>> begun = new ArrayList<>();
    private final List<Map<?, ?>> ended = new ArrayList<>();
    private Fixtures fixtures;

    @BeforeEach
    void listen() {
        fixtures = physics.fixtures();
        events.on("physics.contact_begin", payload -> begun.add((Map<?, ?>) payload));
        events.on("physics.contact_end", payload -> ended.add((Map<?, ?>) payload));
    }

    private long box(long body, float x, float y, float width, float height) {
        return fixtures.createRectangle(body, x, y, width, height, 1, 0);
    }

    /** Returns 0 for the body's own shape. */
    private static long fixtureOf(long body, Map<?, ?> contact) {
        return contact.get(contact.get("a").equals(body) ? "fixture_a" : "fixture_b") instanceof Long found ? found : 0;
    }

    @Test
    void twoHalvesWeighAndTurnAsTheWholeDoes() {
        weightless();
        long halves = rectangle(0, 0, 40, 20);
        box(halves, 40, 0, 40, 20);
        assertThat(bodies.mass(halves)).isEqualTo(1600);
        assertAbout(bodies.inertia(halves), 1600 * (80 * 80 + 20 * 20) / 12.0, 1);
        assertThat(bodies.centerOfMass(halves, new Vector2f())).isEqualTo(new Vector2f(20, 0));

        bodies.setSpin(halves, 180);
        step(60);
        assertAbout(position(halves).x, 40, 0.01);
        assertAbout(bodies.centerOfMass(halves, new Vector2f()).x, 20, 0.01);
    }

    @Test
    void anImpulseOnTheCentreOfMassDoesNotTurnAHammer() {
        long hammer = rectangle(0, 0, 100, 10);
        fixtures.createCircle(hammer, 50, 0, 10, 9);
        Vector2f centre = bodies.centerOfMass(hammer, new Vector2f());
        bodies.addImpulse(hammer, 0, 100 * bodies.mass(hammer), centre.x, centre.y);
        assertAbout(velocity(hammer).y, 100, 0.01);
        assertAbout(bodies.spin(hammer), 0, 0.01);
    }

    @Test
    void aFootSensorWeighsNothingAndTellsWhatItTouches() {
        long floor = block(-100, 100, 200, 20);
        long hero = upright(rectangle(0, 50, 20, 40));
        long feet = box(hero, 0, 22, 16, 8);
        fixtures.setSensor(feet, true);
        assertThat(bodies.mass(hero)).isEqualTo(800);
        step(60);
        assertAbout(position(hero).y, 80, 1);
        assertThat(begun).extracting(contact -> fixtureOf(hero, contact)).containsExactly(feet, 0L);
        assertThat(fixtures.contacts(feet)).containsExactly(floor);

        bodies.setVelocity(hero, 0, -400);
        step(10);
        assertThat(ended).extracting(contact -> fixtureOf(hero, contact)).containsExactlyInAnyOrder(feet, 0L);
        assertThat(fixtures.contacts(feet)).isEmpty();
    }

    @Test
    void aSleepingBodyDropsWhenTheFixtureThatItStandsOnIsDestroyed() {
        block(-100, 100, 200, 20);
        long table = upright(rectangle(0, 50, 40, 10));
        long leg = box(table, 0, 25, 10, 40);
        step(120);
        assertThat(bodies.isGrounded(table)).isTrue();
        assertThat(bodies.isAwake(table)).isFalse();
        fixtures.destroy(leg);
        assertThat(bodies.isGrounded(table)).isFalse();
        assertThat(bodies.mass(table)).isEqualTo(400);
        step(60);
        assertAbout(position(table).y, 95, 1);
    }

    @Test
    void aFixtureFollowsItsBodysMaterialUntilItHasItsOwn() {
        long floor = block(-100, 100, 100, 20);
        long spring = box(floor, 200, 0, 100, 20);
        bodies.setRestitution(floor, 0.25f);
        assertThat(fixtures.restitution(spring)).isEqualTo(0.25f);
        fixtures.setRestitution(spring, 1);
        bodies.setRestitution(floor, 0);
        long dull = circle(-50, 0, 10);
        long lively = circle(150, 0, 10);
        step(52);
        assertAbout(position(dull).y, 90, 1);
        assertAbout(position(lively).y, 0, 10);
    }

    @Test
    void aFixtureHasItsOwnFrictionAndLayers() {
        long floor = block(-500, 100, 1000, 20);
        fixtures.setFriction(box(floor, 0, 200, 1000, 20), 0, 0);
        fixtures.setLayers(box(floor, 0, 400, 1000, 20), 1, 2);
        long[] crates = {rectangle(0, 90, 20, 20), rectangle(0, 290, 20, 20), rectangle(0, 490, 20, 20)};
        Arrays.stream(crates).forEach(crate -> bodies.setVelocity(crate, 100, 0));
        step(60);
        assertAbout(velocity(crates[0]).x, 0, 0.1);
        assertAbout(velocity(crates[1]).x, 100, 0.1);
        assertThat(position(crates[2]).y).isGreaterThan(900);
    }

    @Test
    void raysAndAreasFindFixturesWhereTheBodyHasTurnedThem() {
        long body = circle(100, 100, 10);
        long bar = fixtures.createRectangle(body, 50, 0, 10, 40, 1, 90);
        fixtures.setSensor(fixtures.createCircle(body, 100, 0, 10, 1), true);
        bodies.setRotation(body, 90);
        FixtureHit found =
                fixtures.raycast(100, 300, 100, 0, Physics.ALL_LAYERS).orElseThrow();
        assertThat(found.fixture()).isEqualTo(bar);
        assertAbout(found.hit().y(), 170, 0.01);
        assertThat(fixtures.raycast(100, 0, 100, 300, Physics.ALL_LAYERS)
                        .orElseThrow()
                        .fixture())
                .isZero();
        assertThat(physics.bodiesIn(100, 165, 0, 0, Physics.ALL_LAYERS)).containsExactly(body);
        assertThat(physics.bodiesIn(0, 0, 300, 300, Physics.ALL_LAYERS)).containsExactly(body);
        assertThat(physics.bodiesIn(108, 165, 0, 0, Physics.ALL_LAYERS)).isEmpty();
    }

    @Test
    void aBodyPassesThroughAOneWayPlatformAsAWhole() {
        bodies.setOneWay(block(-100, 0, 200, 4), true);
        long hero = upright(rectangle(0, 40, 20, 20));
        box(hero, 0, 25, 20, 30);
        // High enough for the upper part to clear the platform, and not the lower.
        bodies.setVelocity(hero, 0, -350);
        step(60);
        assertThat(position(hero).y).isGreaterThan(100);

        bodies.setPosition(hero, 0, 40);
        bodies.setVelocity(hero, 0, -500);
        step(90);
        assertAbout(position(hero).y, -40, 1);
    }

    @Test
    void aFixtureSlidesOverTheSeamsBetweenFixtures() {
        long floor = block(0, 100, 16, 16);
        for (int i = 1; i < 50; i++) {
            box(floor, 16 * i, 0, 16, 16);
        }
        long hero = upright(circle(20, 70, 10));
        box(hero, 0, 20, 20, 20);
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(hero, 300, 100);
            step(1);
        }
        assertThat(position(hero).x).isGreaterThan(20 + 600 - 120 * 0.4f * 117 / 60 - 5);
    }

    @Test
    void theShardsHaveTheMassAndTheMaterialsOfAllSolidParts() {
        long hammer = rectangle(0, 0, 100, 10);
        long head = fixtures.createRectangle(hammer, 60, 0, 20, 40, 5, 0);
        fixtures.setRestitution(head, 0.5f);
        fixtures.setSensor(fixtures.createCircle(hammer, 0, 0, 200, 1), true);
        long[] shards = bodies.shatter(hammer, 0, 0, 0);
        assertThat(shards).hasSize(8);
        assertAbout(Arrays.stream(shards).mapToDouble(bodies::mass).sum(), 5000, 0.1);
        assertAbout(
                Arrays.stream(shards)
                        .filter(shard -> bodies.restitution(shard) > 0)
                        .mapToDouble(bodies::mass)
                        .sum(),
                4000,
                0.1);
        assertThat(handles.isValid(head)).isFalse();
    }

    @Test
    void aDenseSpeckFarFromAWeightlessBodyDoesNotAbortTheSolver() {
        long body = bodies.createCircle(0, 0, 0.5f, 0.000_001f);
        fixtures.createCircle(body, 100_000, 100_000, 0.5f, 1e6f);
        step(2);
        assertAbout(position(body).y, 0.8, 0.1);
        assertThatThrownBy(() -> fixtures.createCircle(body, Float.NaN, 0, 5, 1))
                .hasMessageContaining("x");
        assertThatThrownBy(() -> fixtures.createCircle(body, 0, 0, 5, -1)).hasMessageContaining("density");
        assertThat(fixtures.of(body)).hasSize(1);
    }

    @Test
    void theWorldStandsStillForTooManyFixturesOnOneSpot() {
        long body = circle(0, 0, 10);
        for (int i = 0; i < 1000; i++) {
            fixtures.createCircle(body, 0, 0, 10, 1);
        }
        assertThatThrownBy(() -> box(body, 0, 0, 5, 5)).hasMessageContaining("1,000 fixtures");
        step(1);
        assertThat(position(body).y).isZero();
        assertThat(logged).anyMatch(line -> line.contains("too many bodies overlap"));
    }
}
