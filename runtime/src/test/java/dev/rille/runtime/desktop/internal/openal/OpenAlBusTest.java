package dev.rille.runtime.desktop.internal.openal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.audio.internal.device.Acoustics;
import org.junit.jupiter.api.Test;

class OpenAlBusTest {
    @Test
    void withoutEfxASourceGetsNoFilterAndNoReverb() {
        OpenAlBus bus = new OpenAlBus(false, 44100, () -> 0);
        bus.setCutoff(500);
        bus.setReverb(new Acoustics(2, 1, 0), 1);
        assertThat(bus.trebleGain()).isEqualTo(1);
        assertThat(bus.slot()).isZero();
    }
}
