package dev.rille.product.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.HostedTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PhysicsFuzzTest extends HostedTest {
    /** In a process of its own, since a failed assertion would abort this one. */
    @Test
    void randomCallsGiveNamedErrorsAndNoAbort() throws Exception {
        TestHosts.needGraphics();
        try (InputStream script = getClass().getResourceAsStream("/random-physics.lua")) {
            write("main.lua", script.readAllBytes());
        }
        try (Command game = Command.rille(
                folder, Map.of(), "run", ".", "--headless", "--no-reload", "--frames", "200", "--seed", "1")) {
            assertThat(game.status()).as(game.err()).isZero();
            assertThat(game.out()).isEqualTo("most calls were made\n");
        }
    }
}
