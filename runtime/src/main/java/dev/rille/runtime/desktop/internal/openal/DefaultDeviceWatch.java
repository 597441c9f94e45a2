package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.SOFTSystemEvents.*;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.SOFTSystemEventProc;

/** Hears when the system gets another default sound card. An open OpenAL device stays on the card that it was opened on. */
final class DefaultDeviceWatch implements AutoCloseable {
    /** OpenAL has one callback for the whole process, so all hosts share it. */
    private static final Set<DefaultDeviceWatch> LISTENING = new CopyOnWriteArraySet<>();

    private volatile boolean changed;

    /** Made on first use. It runs on a thread of the system, under a lock of OpenAL, and so may only set flags. */
    private static final class Callback {
        static final SOFTSystemEventProc INSTANCE =
                SOFTSystemEventProc.create((event, deviceType, device, length, message, user) ->
                        LISTENING.forEach(watch -> watch.hear(event, deviceType)));

        private Callback() {}
    }

    void listen() {
        synchronized (LISTENING) {
            if (ALC10.alcIsExtensionPresent(0, "ALC_SOFT_system_events")) {
                LISTENING.add(this);
                alcEventCallbackSOFT(Callback.INSTANCE, 0);
                alcEventControlSOFT(new int[] {ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT}, true);
            }
        }
    }

    void hear(int event, int deviceType) {
        if (event == ALC_EVENT_TYPE_DEFAULT_DEVICE_CHANGED_SOFT && deviceType == ALC_PLAYBACK_DEVICE_SOFT) {
            changed = true;
        }
    }

    boolean hasChanged() {
        return changed;
    }

    @Override
    public void close() {
        synchronized (LISTENING) {
            if (LISTENING.remove(this) && LISTENING.isEmpty()) {
                // The system's thread outlives the hosts, and must not call into a JVM that is ending.
                nalcEventCallbackSOFT(0, 0);
            }
        }
    }
}
