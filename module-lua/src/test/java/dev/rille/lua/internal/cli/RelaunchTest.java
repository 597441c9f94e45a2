package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RelaunchTest {
    @Test
    void macOsGetsTheFirstThreadAndANewJdkItsSilence() {
        assertThat(Relaunch.missingOptions("Mac OS X", 17)).containsExactly("-XstartOnFirstThread");
        assertThat(Relaunch.missingOptions("Windows 11", 25)).containsExactly("-Dsun.misc.unsafe.memory.access=allow");
        assertThat(Relaunch.missingOptions("Linux", 21)).isEmpty();
    }
}
