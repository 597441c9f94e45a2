package dev.rille.runtime.desktop.internal.glfw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Monitor;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlfwMonitorsTest {
    @ParameterizedTest
    @CsvSource({"100,0", "-399,0", "-401,1", "-9000,0"})
    void aWindowIsOnTheMonitorThatShowsMostOfIt(int x, int expected) {
        List<Monitor> monitors =
                List.of(new Monitor("main", 0, 0, 1920, 1080, 60), new Monitor("left", -1280, 0, 1280, 1024, 60));
        assertThat(GlfwMonitors.showingMostOf(monitors, x, 50, 800, 600)).isEqualTo(expected);
    }
}
