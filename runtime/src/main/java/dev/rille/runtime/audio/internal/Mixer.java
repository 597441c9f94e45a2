package dev.rille.runtime.audio.internal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.EXTFloat32;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTDirectChannelsRemix;

/** Drains the audio phase into OpenAL sources. When all are busy, the one that started first gives way. */
public final class Mixer implements AutoCloseable {
    private static final int MAX_VOICES = 128;
    // From AL_SOFT_source_panning, which LWJGL has no binding for. Unlike a position, it also pans stereo.
    private static final int AL_PANNING_ENABLED_SOFT = 0x19EC;
    private static final int AL_PAN_SOFT = 0x19ED;

    private final AudioDevice device;
    private final SoundStore sounds;
    private final CommandCursor commands;
    private final IdentityHashMap<Samples, Integer> buffers = new IdentityHashMap<>();
    /** In the order in which they started. */
    private final List<Integer> voices = new ArrayList<>();

    public Mixer(AudioDevice device, SoundStore sounds, CommandBuffer commands) {
        this.device = device;
        this.sounds = sounds;
        this.commands = commands.read(Phase.AUDIO);
        sounds.files().onDiscard(this::discard);
    }

    public void drain(double dt) {
        device.makeCurrent();
        commands.rewind();
        while (commands.next()) {
            Samples samples = sounds.pinned(commands.handle());
            if (samples.frames() > 0) {
                play(samples, commands.number(0), commands.number(1), commands.number(2));
            }
        }
        device.advance(dt);
    }

    private void play(Samples samples, float volume, float pitch, float pan) {
        int source = takeVoice();
        alSourceStop(source);
        alSourcei(source, AL_BUFFER, buffers.computeIfAbsent(samples, Mixer::upload));
        alSourcef(source, AL_GAIN, volume);
        alSourcef(source, AL_PITCH, pitch);
        alSourcef(source, AL_PAN_SOFT, pan);
        alSourcePlay(source);
        voices.add(source);
    }

    private int takeVoice() {
        for (int i = 0; i < voices.size(); i++) {
            if (alGetSourcei(voices.get(i), AL_SOURCE_STATE) != AL_PLAYING) {
                return voices.remove(i);
            }
        }
        if (voices.size() == MAX_VOICES) {
            return voices.remove(0);
        }
        int source = alGenSources();
        alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT);
        alSourcei(source, AL_PANNING_ENABLED_SOFT, AL_TRUE);
        alSourcef(source, AL_MAX_GAIN, 100);
        return source;
    }

    private static int upload(Samples samples) {
        int buffer = alGenBuffers();
        alBufferData(buffer, EXTFloat32.AL_FORMAT_STEREO_FLOAT32, samples.asStereo(), samples.rate());
        return buffer;
    }

    private void discard(Samples samples) {
        Integer buffer = buffers.remove(samples);
        if (buffer == null) {
            return;
        }
        device.makeCurrent();
        for (int source : voices) {
            if (alGetSourcei(source, AL_BUFFER) == buffer) {
                alSourceStop(source);
                alSourcei(source, AL_BUFFER, 0);
            }
        }
        alDeleteBuffers(buffer);
    }

    @Override
    public void close() {
        device.makeCurrent();
        voices.forEach(AL10::alDeleteSources);
        buffers.values().forEach(AL10::alDeleteBuffers);
        buffers.clear();
        device.close();
    }
}
