package dev.rille.runtime.desktop.internal.openal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.openal.SOFTSystemEvents.*;

import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.log.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Loopback devices stand for sound cards, and the test sends the system's events. */
@Timeout(120)
class OpenAlOutputTest {
    private final List<String> logged = new ArrayList<>();
    private final List<OpenAlDevice> opened = new CopyOnWriteArrayList<>();
    private final Semaphore cards = new Semaphore(1);
    private final OpenAlOutput output =
            new OpenAlOutput(this::open, new Log((level, subsystem, message) -> logged.add(message), "audio"));

    private Optional<OpenAlDevice> open() {
        cards.acquireUninterruptibly();
        Optional<OpenAlDevice> device = OpenAlDevice.openLoopback((samples, frames) -> {});
        device.ifPresent(opened::add);
        return device;
    }

    @AfterEach
    void close() {
        output.close();
        opened.forEach(OpenAlDevice::close);
    }

    @Test
    void theOldCardPlaysUntilTheNewDefaultIsOpen() throws InterruptedException {
        for (int change = 0; change < 2; change++) {
            AudioDevice old = requireNonNull(output.device());
            opened.get(change).defaultWatch.hear(ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT, ALC_PLAYBACK_DEVICE_SOFT);
            output.update();
            output.update();
            assertThat(output.device()).isSameAs(old);
            cards.release();
            while (logged.size() == change) {
                Thread.sleep(1);
                output.update();
            }
            assertThat(output.device()).isNotNull().isNotSameAs(old);
        }
        assertThat(opened).hasSize(3);
        assertThat(logged).containsOnly("sound moved to the new default sound card");
    }

    @Test
    void aNewMicrophoneOrAnAddedCardChangesNothing() {
        opened.get(0).defaultWatch.hear(ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT, ALC_CAPTURE_DEVICE_SOFT);
        opened.get(0).defaultWatch.hear(ALC_EVENT_TYPE_DEVICE_ADDED_SOFT, ALC_PLAYBACK_DEVICE_SOFT);
        assertThat(opened.get(0).defaultWatch.hasChanged()).isFalse();
    }
}
