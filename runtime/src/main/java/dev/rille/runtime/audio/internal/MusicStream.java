package dev.rille.runtime.audio.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.device.AudioSource;
import dev.rille.runtime.audio.internal.device.StreamSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One track's queue of chunks on a source, from one position on. A loop is joined within a chunk. */
final class MusicStream {
    /** With a tenth of a second in each, the queue outlasts a long pause for garbage collection. */
    private static final int CHUNKS = 10;

    /** A stream that starts in the middle of a wave would click. A source fades itself out when it stops. */
    private static final double FADE_IN_SECONDS = 0.01;

    /** A track whose first sample is below this starts from silence, and keeps its attack. */
    private static final float SILENCE = 0.01f;

    final Decoder decoder;
    private final int jumps;
    private final StreamSource source;
    private final float[] chunk;
    private final Deque<Integer> queuedFrames = new ArrayDeque<>();
    private Span span;
    private long next;
    /** How many frames have been queued, and how many of them when the span's end was last reached. */
    private long written;

    private long writtenAtEnd;
    private long unqueued;
    private long reported;
    private float pitch = 1;
    private @Nullable LoadException fault;

    /** In frames. Without a loop, the start is -1. */
    private record Span(long loopStart, long end) {}

    MusicStream(Track track, StreamSource source) {
        this.source = source;
        decoder = track.file.data();
        jumps = track.transport.jumps;
        chunk = new float[2 * (decoder.rate() / 10)];
        span = spanOf(track);
        next = Math.min(span.end, frames(track.transport.position));
    }

    private long frames(double seconds) {
        return Math.min(decoder.frames(), Math.round(seconds * decoder.rate()));
    }

    private Span spanOf(Track track) {
        Transport transport = track.transport;
        return new Span(
                transport.loops(track.length()) ? frames(transport.loopStart()) : -1,
                frames(transport.end(track.length())));
    }

    /** Takes the track's settings, or returns false if what is queued no longer fits them. */
    boolean follow(Track track, float busGain) {
        Transport transport = track.transport;
        Span wanted = spanOf(track);
        if (!transport.playing
                || transport.jumps != jumps
                || (!wanted.equals(span) && (writtenAtEnd > reported || next > wanted.end))) {
            return false;
        }
        span = wanted;
        pitch = transport.pitch;
        source.setMix(busGain * transport.volume.level * transport.fade.level, pitch, 0);
        return true;
    }

    /** Decodes a little more than can play before the next call. */
    void feed() {
        boolean starved = source.state() != AudioSource.State.PLAYING;
        for (int done = source.dropPlayedChunks(); done > 0; done--) {
            unqueued += queuedFrames.remove();
        }
        if (starved) {
            source.rewind();
        }
        for (int added = 0; added <= pitch && queuedFrames.size() < CHUNKS && hasMore(); added++) {
            queueChunk();
        }
        // A source that ran dry since the check above is started by the next call.
        if (starved && !queuedFrames.isEmpty()) {
            source.play();
        }
    }

    private boolean hasMore() {
        return fault == null && (span.loopStart >= 0 || next < span.end);
    }

    private void queueChunk() {
        boolean fromTheTop = next == 0;
        int filled = 0;
        try {
            while (2 * filled < chunk.length && hasMore()) {
                next = next < span.end ? next : span.loopStart;
                int count = (int) Math.min(chunk.length / 2 - filled, span.end - next);
                decoder.read(next, count, chunk, 2 * filled);
                next += count;
                filled += count;
                writtenAtEnd = next == span.end ? written + filled : writtenAtEnd;
            }
        } catch (LoadException e) {
            fault = e;
        }
        if (written == 0 && !(fromTheTop && Math.max(Math.abs(chunk[0]), Math.abs(chunk[1])) < SILENCE)) {
            fadeIn();
        }
        if (filled > 0) {
            source.queue(chunk, filled, decoder.rate());
            queuedFrames.add(filled);
            written += filled;
        }
    }

    private void fadeIn() {
        int frames = (int) Math.min(chunk.length / 2.0, Math.ceil(FADE_IN_SECONDS * pitch * decoder.rate()));
        for (int frame = 0; frame < frames; frame++) {
            float gain = (float) (0.5 - 0.5 * Math.cos(Math.PI * frame / frames));
            chunk[2 * frame] *= gain;
            chunk[2 * frame + 1] *= gain;
        }
    }

    /** The track's seconds that have played since the last call. */
    double takePlayed() {
        long played =
                Math.max(reported, source.state() == AudioSource.State.ENDED ? written : unqueued + source.position());
        double seconds = (double) (played - reported) / decoder.rate();
        reported = played;
        return seconds;
    }

    boolean isOver() {
        return !hasMore() && reported == written;
    }

    @Nullable
    LoadException fault() {
        return fault;
    }

    long decodedBytes() {
        return Float.BYTES * (chunk.length + 2 * (written - unqueued));
    }

    void close() {
        source.stop();
        source.close();
    }
}
