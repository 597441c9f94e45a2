package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.AL10.*;
import static org.lwjgl.openal.AL11.*;
import static org.lwjgl.openal.EXTEfx.*;

/** Leads one source through its bus's filter, and into the reverbs of that bus and of the master bus. */
final class OpenAlRoute {
    /** OpenAL switches a filter on and off with a click. So a playing source glides from and to this gain instead. */
    private static final float NEARLY_OPEN = 0.9999f;

    private final int source;
    private final OpenAlBus bus;
    private final OpenAlBus master;
    private float trebleGain = 1;
    private int busSlot;
    private int masterSlot;

    OpenAlRoute(int source, OpenAlBus bus, OpenAlBus master) {
        this.source = source;
        this.bus = bus;
        this.master = master;
    }

    void follow() {
        float gain = bus.trebleGain() == trebleGain ? trebleGain : nextGain();
        if (gain != trebleGain || busSlot != bus.slot() || masterSlot != master.slot()) {
            trebleGain = gain;
            busSlot = bus.slot();
            masterSlot = master.slot();
            int filter = bus.filterWith(gain);
            alSourcei(source, AL_DIRECT_FILTER, filter);
            alSource3i(source, AL_AUXILIARY_SEND_FILTER, busSlot, 0, filter);
            alSource3i(source, AL_AUXILIARY_SEND_FILTER, masterSlot, 1, filter);
        }
    }

    private float nextGain() {
        if (alGetSourcei(source, AL_SOURCE_STATE) != AL_PLAYING) {
            return bus.trebleGain();
        }
        if (trebleGain == 1) {
            return NEARLY_OPEN;
        }
        float wanted = Math.min(NEARLY_OPEN, bus.trebleGain());
        return Math.max(trebleGain - bus.glide(), Math.min(trebleGain + bus.glide(), wanted));
    }
}
