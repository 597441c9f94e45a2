package dev.rille.runtime.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.testing.Fixtures;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapsuleTest extends LevelTest {
    @Test
    void itLandsExactlyOnTheFloorAndSlidesAlongAWall() {
        long floor = floor();
        long wall = block(2, 3, 0, 5);
        put(0, 3, 0);
        assertThat(walk(60, 0, 0)).isBetween(30, 34);
        assertThat(at.y()).isEqualTo(0.0);
        assertThat(walk(59, 4, 3)).isZero();
        CapsuleMove move = step(4, 3);
        assertAt(2 - RADIUS, 0, 3);
        assertThat(move.ground()).isEqualTo(floor);
        assertThat(move.groundNormal()).isEqualTo(UP);
        assertThat(move.wall()).isEqualTo(wall);
        assertThat(move.wallNormal().x()).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 30, 45})
    void onAWalkableSlopeItNeitherCreepsNorSlowsNorHops(double degrees) {
        ramp(degrees);
        put(0, 1, 0);
        walk(60, 0, 0);
        double slope = Math.toRadians(degrees);
        double rest = RADIUS / Math.cos(slope) - RADIUS;
        assertThat(walk(600, 0, 0)).isZero();
        assertAt(0, rest, 0);
        assertThat(walk(60, 6, 1)).isZero();
        assertAt(6, rest + 6 * Math.tan(slope), 1);
        assertThat(walk(30, -24, 0)).isZero();
        assertAt(-6, rest - 6 * Math.tan(slope), 1);
        assertThat((double) step(0, 0).groundNormal().x()).isCloseTo(-Math.sin(slope), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {47, 60, 80, 89})
    void aSteepSlopeIsNotClimbedByWalkingOrJumping(double degrees) {
        floor();
        add(grid(40, 0.25, (x, z) -> 0), ZERO, vec(0, 0, degrees), ONE);
        put(-2, 0, -2);
        assertThat(walk(120, 5, 2)).isZero();
        assertAt(-RADIUS * Math.tan(Math.toRadians(degrees / 2)), 0, 2);
        for (int i = 0; i < 300; i++) {
            if (step(5, 0).isGrounded()) {
                assertThat(at.y()).isCloseTo(0, within(1e-3));
                speedY = 7;
            }
        }
        walk(90, 5, 0);
        assertThat(at.y()).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0.18, 0.28, 0.3", "0.18, 0.28, 5", "0.18, 0.28, 30", "0.35, 0.3, 4", "0.3, 1, 9", "0.05, 0.1, 3"})
    void itStaysOnStairsGoingUpAndDown(double rise, double run, double speed) {
        floor();
        for (int i = 0; i < 8; i++) {
            block(1 + i * run, 30, i * rise, (i + 1) * rise);
        }
        put(0, 0, 0);
        int steps = (int) Math.round(12 / speed / DT);
        assertThat(walk(steps, speed, speed / 4)).isZero();
        assertAt(12, 8 * rise, 3);
        assertThat(walk(steps, -speed, 0)).isZero();
        assertAt(0, 0, 3);
    }

    @ParameterizedTest
    @CsvSource({"0.35, 0.36, false", "0.35, 0.7, false", "0, 0.2, false", "0.8, 0.8, true", "0.8, 0.81, false"})
    void onlyAStepWithinTheHeightIsClimbed(double limit, double height, boolean climbed) {
        stepHeight = limit;
        floor();
        block(1, 30, 0, height);
        put(0, 0, 0);
        assertThat(walk(120, 3, 1)).isZero();
        assertThat(at.y()).isCloseTo(climbed ? height : 0, within(1e-3));
        assertThat(at.z()).isCloseTo(2, within(1e-3));
    }

    @Test
    void aBevelledStepAndALowDoorWithAThresholdArePassed() {
        add(grid(100, 0.1, (x, z) -> Math.max(0, Math.min(0.3, x * 2))), ZERO, ZERO, ONE);
        block(2, 2.3, 0, 0.45);
        block(2, 2.3, 2.26, 4);
        put(-2, 0, 0);
        assertThat(walk(360, 1, 0)).isZero();
        assertAt(4, 0.3, 0);
    }

    @Test
    void aWallOfStackedBlocksGivesNoFooting() {
        floor();
        for (int i = 0; i < 20; i++) {
            block(1, 2, i * 0.2, (i + 1) * 0.2);
        }
        put(0, 3, 0);
        for (int i = 0; i < 200; i++) {
            assertThat(step(i < 20 ? 3 : 0.002 * i, 1).isGrounded() && at.y() > 0)
                    .isFalse();
        }
        assertAt(1 - RADIUS, 0, 200 * DT);
    }

    @Test
    void aDropOfMoreThanAStepIsAFall() {
        floor();
        block(-5, 0, 0, 0.5);
        put(-1, 0.5, 0);
        assertThat(walk(60, 3, 0)).isPositive();
        assertAt(2, 0, 0);
    }

    @Test
    void itFallsOffALedgeAndACeilingEndsAJump() {
        floor();
        block(-5, 0, 0, 2);
        long ceiling = block(3, 20, 2.5, 3);
        put(-1, 2, 0);
        assertThat(walk(90, 2, 0)).isGreaterThan(15);
        walk(60, 3, 0);
        assertThat(move(0, 5, 0).ceiling()).isEqualTo(ceiling);
        assertAt(5, 2.5 - HEIGHT, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 45, 80})
    void itComesToRestInACorner(double halfAngle) {
        floor();
        add(models.createPlane(50, 50), ZERO, vec(90, halfAngle, 0), ONE);
        add(models.createPlane(50, 50), ZERO, vec(90, -halfAngle, 0), ONE);
        put(-6, 0, 0.3);
        walk(200, 5, 0.2);
        Vector3d rest = new Vector3d(at);
        for (int i = 0; i < 60; i++) {
            assertThat(step(5, 0.2).isGrounded()).isTrue();
            assertThat(at.distance(rest)).isLessThan(1e-6);
        }
        assertAt(-RADIUS / Math.sin(Math.toRadians(halfAngle)), 0, 0);
    }

    @Test
    void aCreaseBetweenSteepSlopesIsGround() {
        ramp(60);
        ramp(-60);
        put(0.5, 3, 0);
        walk(90, 0, 0);
        assertThat(walk(60, 1, 3)).isZero();
        assertAt(0, RADIUS, 3);
    }

    @Test
    void aRampUnderACeilingStopsIt() {
        ramp(20);
        block(-20, 20, 3, 4);
        put(0, 0.1, 0);
        walk(20, 0, 0);
        assertThat(walk(120, 4, 1)).isZero();
        double slope = Math.toRadians(20);
        assertAt((3 - HEIGHT + RADIUS - RADIUS / Math.cos(slope)) / Math.tan(slope), 3 - HEIGHT, 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 30, 1e3, 1e6})
    void noSpeedTakesItThroughEitherSideOfAThinWall(double distance) {
        write("square.gltf", Fixtures.gltfSquare("{}"));
        add(models.load("square.gltf"), vec(-75, -25, 0), ZERO, vec(50, 50, 1));
        for (int side = -1; side <= 1; side += 2) {
            put(0, 0, 0.7 * side);
            move(0, 0, -side * distance);
            assertAt(0, 0, RADIUS * side);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, -0.01, 0, 0", "0, -0.9, 0, 0", "0, -9, 0, 0", "4.9, 0, 4.6, 0", "5.5, 0, 4.6, 0", "10, 5.5, 10, 6"})
    void oneThatStartsInsideIsPushedOut(double x, double y, double outX, double outY) {
        block(-50, 50, -20, 0);
        block(5, 15, 0, 6);
        put(x, y, 0);
        assertThat(step(0, 0).isGrounded()).isTrue();
        assertAt(outX, outY, 0);
    }

    @Test
    void oneThatIsSqueezedStaysWhereItIs() {
        floor();
        block(0.9, 1, 0, 10);
        long press = block(-4, 0, 0, 10);
        put(0.5, 0, 0);
        for (int i = 0; i < 45; i++) {
            double face = 0.01 + 0.02 * i;
            models.setTransform(press, vec(face - 2, 5, 0), ZERO, vec(4, 10, 100));
            assertThat(step(0, 0).stuck()).isEqualTo(face > 0.1);
            assertAt(0.5, 0, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, true", "9, 10, false"})
    void betweenTwoSolidsItLeavesOnlyByAWayThatIsNear(double y, double outY, boolean stuck) {
        floor();
        block(-5, 0, 0, 10);
        block(0, 5, 0, 10);
        put(-0.1, y, 0);
        assertThat(step(0, 0).stuck()).isEqualTo(stuck);
        assertAt(-0.1, outY, 0);
    }

    @Test
    void aRisingFloorLiftsIt() {
        long lift = floor();
        put(0, 0, 0);
        for (int i = 1; i <= 20; i++) {
            models.setTransform(lift, vec(0, 0.025 * i * i, 0), ZERO, vec(1, 0, 2));
            assertThat(step(0, 0).ground()).isEqualTo(lift);
            assertAt(0, 0.025 * i * i, 0);
        }
    }
}
