package dev.rille.runtime.desktop.internal.glfw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.internal.ScreenSize;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/** What Windows and macOS need, with their answers given by hand. */
class OtherSystemsTest {
    @ParameterizedTest
    @CsvSource({
        // system, flag, scale; then for a game 800 wide: the window's units, its pixels, and the frame's pixels
        "windows, false, 2, 1600, 1600, 800",
        "windows, false, 1.25, 1000, 1000, 800",
        "windows, true, 2, 1600, 1600, 1600",
        "macos, false, 2, 800, 800, 800",
        "macos, true, 2, 800, 1600, 1600",
        "x11, false, 2, 800, 800, 800",
        "x11, true, 2, 1600, 1600, 1600"
    })
    void onlyTheFlagGivesAFrameMorePixels(String system, boolean flag, float scale, int units, int pixels, int frame) {
        int platform = Map.of(
                        "windows",
                        GLFW.GLFW_PLATFORM_WIN32,
                        "macos",
                        GLFW.GLFW_PLATFORM_COCOA,
                        "x11",
                        GLFW.GLFW_PLATFORM_X11)
                .get(system);
        DisplayScaling scaling = DisplayScaling.of(platform, flag);
        assertThat(800 * scaling.scale(scale)).isEqualTo((float) units);
        ScreenSize size = new ScreenSize(1);
        scaling.measure(size, scale, units, units / 2, pixels, pixels / 2);
        assertThat(List.of(
                        size.width(),
                        size.height(),
                        size.deviceWidth(),
                        size.deviceHeight(),
                        size.shownWidth(),
                        size.shownHeight()))
                .containsExactly(800, 400, frame, frame / 2, pixels, pixels / 2);
    }

    @ParameterizedTest
    @CsvSource({"7, 9, 7", "7, 0, 7", "0, 9, 9"})
    void anApplicationKeepsItsDelegateIfItHadOne(long before, long glfws, long after) {
        AtomicLong delegate = new AtomicLong(before);
        ApplicationDelegate.keptAcross(() -> delegate.compareAndSet(before, glfws), delegate::get, delegate::set);
        assertThat(delegate).hasValue(after);
    }

    @Test
    void onlyLinuxIsToldOfApt() {
        assertThat(GlfwContexts.driverAdvice(Platform.LINUX)).contains("apt install");
        assertThat(GlfwContexts.driverAdvice(Platform.WINDOWS)).doesNotContain("apt");
        assertThat(GlfwContexts.driverAdvice(Platform.MACOSX)).doesNotContain("apt");
    }
}
