package dev.rille.runtime.audio.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.audio.internal.device.AudioSource.State;
import dev.rille.runtime.audio.internal.device.SoundBuffer;
import dev.rille.runtime.audio.internal.device.SoundSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Makes a device's sources follow the voices. */
final class SoundSources {
    /** Spare sources let the tail of a voice that has ended play out. */
    private static final int MAX_SOURCES = Voices.MAX + 32;

    private final AudioDevice device;
    private final Voices voices;
    private final IdentityHashMap<Samples, SoundBuffer> buffers = new IdentityHashMap<>();
    private final List<SoundSource> all = new ArrayList<>();
    private final Deque<SoundSource> free = new ArrayDeque<>();

    SoundSources(AudioDevice device, Voices voices) {
        this.device = device;
        this.voices = voices;
    }

    void follow(float busGain) {
        for (int i = 0; i < voices.ended.size(); i++) {
            Voice voice = voices.ended.get(i);
            SoundSource source = requireNonNull(voice.source);
            if (voice.cut) {
                source.stop();
            }
            free.add(source);
        }
        voices.ended.clear();
        for (int i = 0; i < voices.live.size(); i++) {
            follow(voices.live.get(i), busGain);
        }
    }

    private void follow(Voice voice, float busGain) {
        SoundSource source = voice.source;
        if (source == null) {
            source = take();
            source.load(bufferOf(voice.sound.file.data()), voice.position);
            voice.source = source;
        }
        source.setMix(
                busGain * voice.volume * voice.sound.volume * voice.distanceGain,
                voice.pitch(),
                Math.max(-1, Math.min(1, voice.pan + voice.sound.pan)));
        source.setLooping(voice.sound.loops);
        State state = source.state();
        if (voice.paused) {
            source.pause();
        } else if (state == State.WAITING || (state == State.ENDED && voice.sound.loops)) {
            source.play();
        }
    }

    private SoundSource take() {
        if (all.size() == MAX_SOURCES || (!free.isEmpty() && free.element().state() != State.PLAYING)) {
            return free.remove();
        }
        all.add(device.newSoundSource());
        return all.get(all.size() - 1);
    }

    private SoundBuffer bufferOf(Samples samples) {
        SoundBuffer buffer = buffers.get(samples);
        if (buffer == null) {
            buffer = device.upload(samples.stereo(), samples.rate());
            buffers.put(samples, buffer);
        }
        return buffer;
    }

    /** The voices of a file that was edited go on with its new samples. */
    void discard(Samples samples) {
        SoundBuffer buffer = buffers.remove(samples);
        if (buffer == null) {
            return;
        }
        for (Voice voice : voices.live) {
            if (voice.source != null && voice.source.holds(buffer)) {
                free.add(voice.source);
                voice.source = null;
            }
        }
        for (SoundSource source : all) {
            if (source.holds(buffer)) {
                source.stop();
                source.unload();
            }
        }
        buffer.close();
    }

    void close() {
        voices.ended.clear();
        voices.live.forEach(voice -> voice.source = null);
        all.forEach(SoundSource::close);
        buffers.values().forEach(SoundBuffer::close);
    }
}
