package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GlobalsIndexTest {
    /** Without it a game still runs, so no other test would notice the slow start. */
    @Test
    void theBuildHasWrittenTheIndex() {
        assertThat(GlobalsIndex.read())
                .isEqualTo(GlobalsIndex.lines())
                .anyMatch(line -> line.startsWith("noise fbm NOISE_"));
    }
}
