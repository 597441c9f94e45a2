package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import org.joml.Vector2f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PressedOnTilesTest {
    private static final int FLOOR = 960;

    @ParameterizedTest
    @CsvSource({"8, 150", "16, 400", "32, 150", "32, 400"})
    void aCrateThatIsPressedDownSlidesAsFarAsOnOneSlab(int tile, float down) {
        assertThat(slide(tile, down)).isLessThan(750).isCloseTo(slide(FLOOR, down), within(1f));
    }

    private static float slide(int tile, float down) {
        try (Host host = Host.open(new HostConfig().devices(Devices.NONE))) {
            Physics physics = host.services().physics();
            Bodies bodies = physics.bodies();
            for (int left = 0; left < FLOOR; left += tile) {
                bodies.setType(bodies.createRectangle(left + tile / 2f, 16, tile, 32, 1), BodyType.STATIC);
            }
            long crate = bodies.createRectangle(900, -10, 40, 20, 1);
            for (int step = 0; step < 110; step++) {
                if (step >= 20) {
                    bodies.setVelocity(crate, -300, down);
                }
                physics.step();
            }
            return bodies.position(crate, new Vector2f()).x;
        }
    }
}
