package dev.rille.runtime.debug.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameGraphTest extends RuntimeTest {
    private static final int SCRIPT = 0x78E096;
    private static final int DRAIN = 0x6EAAFF;
    private static final int BUDGET = 0xFFD66E;
    private static final int LATE = 0xFF6068;

    /** A bar is one pixel wide, and a pixel is a 64th of a second high. */
    @Test
    void theNewestBarIsAtTheRightAndALateOneIsMarked() {
        startHeadless();
        FrameGraph graph = new FrameGraph();
        graph.add(48 / 64.0, 24 / 64.0, 72 / 64.0);
        graph.add(10 / 64.0, 20 / 64.0, 30 / 64.0);
        graph.draw(shapes, 0, 0, 136, 96, 1);
        Screenshot picture = drawn();
        assertThat(IntStream.of(95, 86, 85, 66, 65, 32, 0).map(y -> picture.rgb(135, y)))
                .containsExactly(SCRIPT, SCRIPT, DRAIN, DRAIN, BLACK, BUDGET, BLACK);
        assertThat(IntStream.of(48, 47, 24, 23, 0).map(y -> picture.rgb(134, y)))
                .containsExactly(SCRIPT, DRAIN, DRAIN, BLACK, LATE);
    }

    @Test
    void theOverlayShrinksToFitTheWindow() {
        startHeadless();
        host.services().debug().setShown(true);
        Rectangle panel = inked(drawn());
        assertThat(panel.getLocation()).isEqualTo(new java.awt.Point(8, 8));
        assertThat(panel.height).as("under 9 lines of 11 pixels").isLessThan(99);
    }
}
