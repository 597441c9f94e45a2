package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.device.AudioSource;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTDirectChannelsRemix;

abstract class OpenAlSource implements AudioSource {
    // From AL_SOFT_source_panning, which LWJGL has no binding for. Unlike a position, it also pans stereo.
    private static final int AL_PANNING_ENABLED_SOFT = 0x19EC;
    private static final int AL_PAN_SOFT = 0x19ED;

    final int source = alGenSources();
    private final OpenAlRoute route;

    OpenAlSource(OpenAlDevice device, Bus bus) {
        route = new OpenAlRoute(source, device.bus(bus), device.bus(Bus.MASTER));
        alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT);
        alSourcei(source, AL_PANNING_ENABLED_SOFT, AL_TRUE);
        alSourcef(source, AL_MAX_GAIN, MAX_GAIN);
    }

    @Override
    public State state() {
        return switch (alGetSourcei(source, AL_SOURCE_STATE)) {
            case AL_PLAYING -> State.PLAYING;
            case AL_STOPPED -> State.ENDED;
            default -> State.WAITING;
        };
    }

    @Override
    public void setMix(float gain, float pitch, float pan) {
        alSourcef(source, AL_GAIN, gain);
        alSourcef(source, AL_PITCH, pitch);
        alSourcef(source, AL_PAN_SOFT, pan);
        route.follow();
    }

    @Override
    public void play() {
        alSourcePlay(source);
    }

    @Override
    public void stop() {
        alSourceStop(source);
    }

    @Override
    public void close() {
        alDeleteSources(source);
    }
}
