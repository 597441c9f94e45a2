package dev.rille.runtime.audio.internal;

import dev.rille.runtime.log.Log;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the speakers on the system's default sound card, while cards come and go. */
final class DeviceConnection implements AutoCloseable {
    private final Voices voices;
    private final Log log;
    private Supplier<Optional<AudioDevice>> opener = Optional::empty;
    private @Nullable Speakers speakers;
    private @Nullable DeviceSearch search;

    DeviceConnection(Voices voices, Log log) {
        this.voices = voices;
        this.log = log;
    }

    void connect(Supplier<Optional<AudioDevice>> deviceOpener) {
        opener = deviceOpener;
        speakers = opener.get().map(device -> new Speakers(device, voices)).orElse(null);
        if (speakers == null) {
            goSilent("there is no sound card");
        }
    }

    @Nullable
    Speakers speakers() {
        return speakers;
    }

    private void goSilent(String reason) {
        closeSpeakers();
        log.warn(reason + "; the game runs without sound");
        if (search == null) {
            search = new DeviceSearch(opener, DeviceSearch.PAUSE);
        }
    }

    /** Call it once a frame. The old card plays on until the new default is open. */
    void update() {
        if (speakers != null && !speakers.isConnected()) {
            goSilent("the sound card has gone");
        }
        if (speakers != null && search == null && !speakers.isOnDefaultDevice()) {
            search = new DeviceSearch(opener, Duration.ZERO);
        }
        AudioDevice found = search == null ? null : search.poll();
        if (found != null) {
            log.info(speakers == null ? "there is a sound card again" : "sound moved to the new default sound card");
            search = null;
            closeSpeakers();
            speakers = new Speakers(found, voices);
        }
    }

    private void closeSpeakers() {
        if (speakers != null) {
            speakers.close();
            speakers = null;
        }
    }

    @Override
    public void close() {
        closeSpeakers();
        if (search != null) {
            search.close();
            search = null;
        }
    }
}
