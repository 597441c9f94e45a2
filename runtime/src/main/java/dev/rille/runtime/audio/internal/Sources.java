package dev.rille.runtime.audio.internal;

import static org.lwjgl.openal.AL10.*;

import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTDirectChannelsRemix;

/** OpenAL sources that send left to left and right to right. */
final class Sources {
    // From AL_SOFT_source_panning, which LWJGL has no binding for. Unlike a position, it also pans stereo.
    private static final int AL_PANNING_ENABLED_SOFT = 0x19EC;
    private static final int AL_PAN_SOFT = 0x19ED;

    private Sources() {}

    static int create() {
        int source = alGenSources();
        alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT);
        alSourcei(source, AL_PANNING_ENABLED_SOFT, AL_TRUE);
        alSourcef(source, AL_MAX_GAIN, Levels.MAX_VOLUME);
        return source;
    }

    static void set(int source, float gain, float pitch, float pan) {
        alSourcef(source, AL_GAIN, gain);
        alSourcef(source, AL_PITCH, pitch);
        alSourcef(source, AL_PAN_SOFT, Math.max(-1, Math.min(1, pan)));
    }
}
