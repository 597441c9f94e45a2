package dev.rille.runtime.audio.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes one device play what the voices, tracks and queues say. The device may call for more music from another thread. */
final class Speakers implements AutoCloseable {
    private static final int MAX_STREAMS = 64;

    final AudioDevice device;
    private final SoundSources sounds;
    private final QueueSources queues;
    private final Map<Track, MusicStream> streams = new LinkedHashMap<>();
    private final BooleanSupplier feeder = this::feed;

    Speakers(AudioDevice device, Voices voices, List<AudioQueue> audioQueues) {
        this.device = device;
        sounds = new SoundSources(device, voices);
        queues = new QueueSources(device, audioQueues);
    }

    private synchronized boolean feed() {
        streams.values().forEach(MusicStream::feed);
        return !streams.isEmpty();
    }

    /** Brings the device up to date, and lets it mix the frame. */
    synchronized void play(List<Track> tracks, BusVolumes volumes, BusEffectSettings effects, double dt) {
        device.makeCurrent();
        effects.applyTo(device);
        sounds.follow(volumes.gain(Bus.EFFECTS));
        for (int i = 0; i < tracks.size(); i++) {
            follow(tracks.get(i), volumes.gain(Bus.MUSIC));
        }
        queues.follow(volumes, dt);
        device.advance(dt);
    }

    private void follow(Track track, float gain) {
        MusicStream stream = streams.get(track);
        if (stream != null && stream.follow(track, gain)) {
            return;
        }
        if (stream != null) {
            streams.remove(track);
            stream.close();
        }
        if (track.transport.playing && streams.size() < MAX_STREAMS) {
            stream = new MusicStream(track, device.newStreamSource(Bus.MUSIC));
            stream.follow(track, gain);
            stream.feed();
            streams.put(track, stream);
            device.keepFed(feeder);
        }
    }

    /** Moves a track on by what the device has played of it, or returns false if the device does not play it. */
    synchronized boolean advance(Track track, Consumer<LoadException> faults) {
        MusicStream stream = streams.get(track);
        if (stream == null) {
            return false;
        }
        track.transport.advance(stream.takePlayed(), track.length());
        track.decodedBytes = stream.decodedBytes();
        LoadException fault = stream.fault();
        if (stream.isOver()) {
            track.transport.stop();
            // Not sooner: if the file was edited, a reload replaces the stream before its queue has played.
            if (fault != null) {
                faults.accept(fault);
            }
        }
        return true;
    }

    synchronized void discard(Samples samples) {
        device.makeCurrent();
        sounds.discard(samples);
    }

    @SuppressWarnings("ReferenceEquality")
    synchronized void discard(Decoder decoder) {
        device.makeCurrent();
        streams.values().stream().filter(stream -> stream.decoder == decoder).forEach(MusicStream::close);
        streams.values().removeIf(stream -> stream.decoder == decoder);
    }

    @Override
    public void close() {
        synchronized (this) {
            device.makeCurrent();
            streams.values().forEach(MusicStream::close);
            streams.clear();
            sounds.close();
            queues.close();
        }
        device.close();
    }
}
