package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Scenes whose steps would take seconds. The bounds count work, so these do not depend on the machine's speed. */
@Tag("slow")
class PhysicsLoadTest extends PhysicsSceneTest {
    @Test
    void aCrowdOnOneSpotGetsFewPairsAndStillLands() {
        fixed(rectangle(0, 120, 100000, 200));
        List<Long> crowd = Stream.generate(() -> circle(0, 0, 10)).limit(490).toList();
        AtomicInteger begun = new AtomicInteger();
        events.on("physics.contact_begin", contact -> begun.incrementAndGet());
        step(1);
        // All pairs would be 119,805.
        assertThat(begun.get()).isBetween(490, 30_000);
        step(20);
        assertThat(crowd).allMatch(ball -> position(ball).y < 20);
        assertThat(logged).singleElement().asString().contains("some pass through each other");
    }

    /** Returns the sum of their x after four steps. */
    private double throwJointedBullets() {
        Random random = new Random(1);
        long[] all = new long[130];
        for (int i = 0; i < all.length; i++) {
            all[i] = rectangle(random.nextInt(1, 61), random.nextInt(1, 61), 30, 2);
            bodies.setBullet(all[i], true);
            bodies.setSpin(all[i], random.nextInt(-3000, 3001));
            bodies.setVelocity(all[i], random.nextInt(-3000, 3001), random.nextInt(-3000, 3001));
            if (i > 0) {
                joints.createRevolute(all[i], all[random.nextInt(i)], 30, 30);
            }
        }
        step(4);
        return Arrays.stream(all).mapToDouble(body -> position(body).x).sum();
    }

    @Test
    void jointedBulletsAreCutShortAtTheSamePlaceInEveryRun() {
        double first = throwJointedBullets();
        assertThat(logged).anyMatch(line -> line.contains("cut short"));
        restart();
        assertThat(throwJointedBullets()).isEqualTo(first);
    }

    @Test
    void thousandsThatRushThroughOneSpotHoldTheWorldUntilTheyAreSlowed() {
        long last = 0;
        for (int i = 1; i <= 3000; i++) {
            double radius = 20 + Math.sqrt(i) * 1.4;
            float x = (float) (radius * Math.cos(i * 2.4));
            float y = (float) (radius * Math.sin(i * 2.4));
            last = circle(x, y, 0.5f);
            bodies.setVelocity(last, -60 * x, -60 * y);
        }
        float before = position(last).y;
        step(1);
        assertThat(position(last).y).isEqualTo(before);
        for (long body : bodies.all()) {
            bodies.setVelocity(body, 0, 0);
        }
        step(1);
        assertThat(position(last).y).isGreaterThan(before);
        assertThat(logged).first().asString().contains("too many bodies overlap");
    }

    @Test
    void aFrameDoesNotCatchUpOnHeavySteps() {
        config.fixedDt(0.25);
        restart();
        time.setScale(100);
        physics.setSleeping(false);
        fixed(rectangle(0, 20, 100000, 20));
        for (int i = 1; i <= 1000; i++) {
            circle(i * 30 - 15000, 0, 10);
        }
        AtomicInteger steps = new AtomicInteger();
        onFixedUpdate = steps::incrementAndGet;
        tick(1);
        // The frame has 1,500 steps.
        assertThat(steps.get()).isBetween(100, 1000);
        assertThat(logged).singleElement().asString().contains("fixed steps are dropped");
    }
}
