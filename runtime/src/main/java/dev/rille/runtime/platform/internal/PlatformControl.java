package dev.rille.runtime.platform.internal;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.platform.Platform;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Answers questions about the system, and decides which addresses really open. */
public final class PlatformControl implements Platform, Subject {
    /** A jar's manifest is lost in an embedder's own jar. A test keeps this equal to the version in the pom. */
    private static final String VERSION = "0.1.0-SNAPSHOT";

    private static final long QUIET_NANOS = 1_000_000_000;

    private final Owner owner = new Owner();
    private final SystemDevice device;
    private final BooleanSupplier isLive;
    private final LongSupplier nanos;
    private final Log log;
    private long lastCall;
    private long framesSinceCall = 2;
    private boolean playingRecording;

    /** A game is live while a player sees it, and it is not being replayed. */
    public PlatformControl(SystemDevice device, BooleanSupplier isLive, LongSupplier nanos, Log log) {
        this.device = device;
        this.isLive = isLive;
        this.nanos = nanos;
        this.log = log;
        lastCall = nanos.getAsLong() - QUIET_NANOS;
    }

    public void setPlayingRecording(boolean playing) {
        playingRecording = playing;
    }

    public void beginFrame() {
        framesSinceCall++;
    }

    @Override
    public String name() {
        owner.check();
        return device.name();
    }

    @Override
    public String version() {
        owner.check();
        return VERSION;
    }

    @Override
    public Locale locale() {
        owner.check();
        return device.locale();
    }

    @Override
    public void openUrl(String url) {
        owner.check();
        String address = WebAddress.check(url);
        long now = nanos.getAsLong();
        // An ignored call counts too, so a game that calls in every frame opens one page in all.
        boolean followsClosely = now - lastCall < QUIET_NANOS || framesSinceCall < 2;
        lastCall = now;
        framesSinceCall = 0;
        if (followsClosely) {
            return;
        }
        if (isLive.getAsBoolean() && !playingRecording) {
            device.openInBrowser(address, reason -> log.warn("cannot open " + address + ": " + reason));
        } else {
            log.info("a headless or replayed run does not open " + address);
        }
    }

    @Override
    public void release() {
        device.close();
    }
}
