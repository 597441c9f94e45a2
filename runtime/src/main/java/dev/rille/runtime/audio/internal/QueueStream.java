package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.internal.device.AudioSource;
import dev.rille.runtime.audio.internal.device.StreamSource;

/**
 * One audio queue on a source. The game tops the queue up by the frames' clock, and a sound card empties the source by
 * its own, so this keeps the two in step.
 */
final class QueueStream {
    private static final int CHUNK_FRAMES = 4096;

    /** A start in the middle of a wave would click. A source fades itself out when it stops or runs dry. */
    private static final double FADE_IN_SECONDS = 0.002;

    /** A source that is this many seconds behind the queue starts anew. */
    private static final double MOST_LAG = 0.5;

    /** A card mixes in blocks, so a lag of fewer seconds than this, either way, means nothing. */
    private static final double LEAST_LAG = 0.015;

    /** The most that the speed changes to make up for a lag. It is a twentieth of a semitone. */
    private static final double MOST_BEND = 0.003;

    final AudioQueue queue;
    private final StreamSource source;
    private final int clears;
    private final float[] chunk = new float[2 * CHUNK_FRAMES];

    /** The next frame to send, and the frame at which the sound last began. */
    private long sent;

    private long onset;
    private double averageLag;

    QueueStream(AudioQueue queue, StreamSource source) {
        this.queue = queue;
        this.source = source;
        clears = queue.clears;
        sent = queue.played;
    }

    /** Returns false if what the source holds should no longer play, or if there is nothing left to play. */
    boolean isCurrent() {
        if (queue.released || queue.paused || queue.clears != clears || sent < queue.played) {
            return false;
        }
        return source.state() == AudioSource.State.PLAYING ? lag() < MOST_LAG : queue.played < queue.pushed;
    }

    private double lag() {
        return (double) (queue.played - (sent - source.remaining())) / queue.rate;
    }

    void follow(float busGain, double dt) {
        boolean dry = source.state() != AudioSource.State.PLAYING;
        source.dropPlayedChunks();
        if (dry) {
            // What the source played too early is sent again as silence. Or else it would stay ahead, and keep running
            // dry.
            source.rewind();
            onset = sent;
            sent = queue.played;
            averageLag = 0;
        } else {
            averageLag += (lag() - averageLag) * Math.min(1, dt);
        }
        while (sent < queue.pushed) {
            sendChunk();
        }
        source.setMix(busGain * queue.volume, speed(), 0);
        if (dry) {
            source.play();
        }
    }

    private float speed() {
        double excess = Math.max(0, Math.abs(averageLag) - LEAST_LAG);
        return (float) (1 + Math.copySign(Math.min(MOST_BEND, excess / 5), averageLag));
    }

    private void sendChunk() {
        int frames = (int) Math.min(CHUNK_FRAMES, queue.pushed - sent);
        double fadeFrames = FADE_IN_SECONDS * queue.rate;
        for (int i = 0; i < frames; i++, sent++) {
            float gain = (float) Math.max(0, Math.min(1, (double) (sent - onset) / fadeFrames));
            chunk[2 * i] = gain * queue.sample(sent, 0);
            chunk[2 * i + 1] = gain * queue.sample(sent, 1);
        }
        source.queue(chunk, frames, queue.rate);
    }

    void close() {
        source.stop();
        source.close();
    }
}
