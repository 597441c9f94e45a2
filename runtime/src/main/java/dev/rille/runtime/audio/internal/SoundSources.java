package dev.rille.runtime.audio.internal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.audio.internal.codec.Samples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.AL11;
import org.lwjgl.openal.EXTFloat32;

/** Makes OpenAL sources follow the voices. */
final class SoundSources {
    /** Spare sources let the tail of a voice that has ended play out. */
    private static final int MAX_SOURCES = Voices.MAX + 32;

    private final Voices voices;
    private final IdentityHashMap<Samples, Integer> buffers = new IdentityHashMap<>();
    private final List<Integer> all = new ArrayList<>();
    private final Deque<Integer> free = new ArrayDeque<>();

    SoundSources(Voices voices) {
        this.voices = voices;
    }

    void follow(float busGain) {
        for (int i = 0; i < voices.ended.size(); i++) {
            Voice voice = voices.ended.get(i);
            if (voice.cut) {
                alSourceStop(voice.source);
            }
            free.add(voice.source);
        }
        voices.ended.clear();
        for (int i = 0; i < voices.live.size(); i++) {
            follow(voices.live.get(i), busGain);
        }
    }

    private void follow(Voice voice, float busGain) {
        if (voice.source == 0) {
            voice.source = take();
            alSourceRewind(voice.source);
            alSourcei(voice.source, AL_BUFFER, buffers.computeIfAbsent(voice.sound.file.data(), SoundSources::upload));
            alSourcef(voice.source, AL11.AL_SEC_OFFSET, (float) voice.position);
        }
        Sources.set(
                voice.source,
                busGain * voice.volume * voice.sound.volume * voice.distanceGain,
                voice.pitch(),
                voice.pan + voice.sound.pan);
        alSourcei(voice.source, AL_LOOPING, voice.sound.loops ? AL_TRUE : AL_FALSE);
        int state = alGetSourcei(voice.source, AL_SOURCE_STATE);
        if (voice.paused) {
            alSourcePause(voice.source);
        } else if (state != AL_PLAYING && (state != AL_STOPPED || voice.sound.loops)) {
            alSourcePlay(voice.source);
        }
    }

    private int take() {
        if (all.size() == MAX_SOURCES
                || (!free.isEmpty() && alGetSourcei(free.element(), AL_SOURCE_STATE) != AL_PLAYING)) {
            return free.remove();
        }
        all.add(Sources.create());
        return all.get(all.size() - 1);
    }

    private static int upload(Samples samples) {
        int buffer = alGenBuffers();
        alBufferData(buffer, EXTFloat32.AL_FORMAT_STEREO_FLOAT32, samples.stereo(), samples.rate());
        return buffer;
    }

    /** The voices of a file that was saved go on with its new samples. */
    void discard(Samples samples) {
        Integer buffer = buffers.remove(samples);
        if (buffer == null) {
            return;
        }
        for (Voice voice : voices.live) {
            if (voice.source != 0 && alGetSourcei(voice.source, AL_BUFFER) == buffer) {
                free.add(voice.source);
                voice.source = 0;
            }
        }
        for (int source : all) {
            if (alGetSourcei(source, AL_BUFFER) == buffer) {
                alSourceStop(source);
                alSourcei(source, AL_BUFFER, 0);
            }
        }
        alDeleteBuffers(buffer);
    }

    void close() {
        voices.ended.clear();
        voices.live.forEach(voice -> voice.source = 0);
        all.forEach(AL10::alDeleteSources);
        buffers.values().forEach(AL10::alDeleteBuffers);
    }
}
