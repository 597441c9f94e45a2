package dev.rille.runtime.desktop.internal.openal;

import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.audio.internal.device.AudioOutput;
import dev.rille.runtime.log.Log;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the sound on the system's default sound card, while cards come and go. */
public final class OpenAlOutput implements AudioOutput {
    private final Supplier<Optional<OpenAlDevice>> opener;
    private final Log log;
    private @Nullable OpenAlDevice device;
    private @Nullable DeviceSearch search;

    OpenAlOutput(Supplier<Optional<OpenAlDevice>> opener, Log log) {
        this.opener = opener;
        this.log = log;
        device = opener.get().orElse(null);
        if (device == null) {
            goSilent("there is no sound card");
        }
    }

    /** Plays on the sound card, or mixes for the listener if there is one. */
    public static AudioOutput open(@Nullable MixListener listener, Log log) {
        return new OpenAlOutput(
                listener == null ? OpenAlDevice::openSoundCard : () -> OpenAlDevice.openLoopback(listener), log);
    }

    private void goSilent(String reason) {
        device = null;
        log.warn(reason + "; the game runs without sound");
        if (search == null) {
            search = new DeviceSearch(opener, DeviceSearch.PAUSE);
        }
    }

    @Override
    public @Nullable AudioDevice device() {
        return device;
    }

    /** The old card plays on until the new default is open. */
    @Override
    public void update() {
        if (device != null && !device.isConnected()) {
            goSilent("the sound card has gone");
        }
        if (device != null && search == null && device.defaultWatch.hasChanged()) {
            search = new DeviceSearch(opener, Duration.ZERO);
        }
        OpenAlDevice found = search == null ? null : search.poll();
        if (found != null) {
            log.info(device == null ? "there is a sound card again" : "sound moved to the new default sound card");
            search = null;
            device = found;
        }
    }

    @Override
    public void close() {
        if (search != null) {
            search.close();
            search = null;
        }
    }
}
