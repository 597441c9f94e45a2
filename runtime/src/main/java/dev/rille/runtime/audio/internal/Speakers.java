package dev.rille.runtime.audio.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.Samples;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes one device play what the voices and tracks say. On a sound card, a thread of its own feeds the music, so that it
 * plays on through a stalled frame.
 */
final class Speakers implements AutoCloseable {
    private static final int MAX_STREAMS = 64;
    private static final long FEED_MILLIS = 10;

    private final AudioDevice device;
    private final SoundSources sounds;
    private final Map<Track, MusicStream> streams = new LinkedHashMap<>();
    private final Runnable feeding = this::feed;
    private final @Nullable Thread feeder;
    private boolean closed;

    Speakers(AudioDevice device, Voices voices) {
        this.device = device;
        sounds = new SoundSources(voices);
        feeder = device.keepsItsOwnTime() ? new Thread(this::feedUntilClosed, "rille-music") : null;
        if (feeder != null) {
            feeder.setDaemon(true);
            feeder.start();
        }
    }

    private synchronized void feedUntilClosed() {
        device.makeCurrent();
        try {
            while (!closed) {
                feed();
                wait(streams.isEmpty() ? 0 : FEED_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            device.leaveThread();
        }
    }

    private void feed() {
        streams.values().forEach(MusicStream::feed);
    }

    boolean isConnected() {
        return device.isConnected();
    }

    boolean isOnDefaultDevice() {
        return !device.defaultWatch.hasChanged();
    }

    /** Brings the device up to date, and on a loopback device mixes the frame. */
    synchronized void play(List<Track> tracks, BusVolumes volumes, double dt) {
        device.makeCurrent();
        sounds.follow(volumes.gain(Bus.EFFECTS));
        for (int i = 0; i < tracks.size(); i++) {
            follow(tracks.get(i), volumes.gain(Bus.MUSIC));
        }
        device.advance(dt, feeding);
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
            stream = new MusicStream(track);
            stream.follow(track, gain);
            stream.feed();
            streams.put(track, stream);
            notifyAll();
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
            closed = true;
            notifyAll();
            device.makeCurrent();
            streams.values().forEach(MusicStream::close);
            streams.clear();
            sounds.close();
        }
        boolean interrupted = Thread.interrupted();
        try {
            if (feeder != null) {
                feeder.join();
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        device.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
