package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.handle.internal.Resource;
import java.util.List;

/** The samples that have yet to play. They leave by the frames' time, with or without a device. */
final class AudioQueue implements Resource {
    final int rate;
    final int channels;
    final Bus bus;
    float volume = 1;
    boolean paused;
    boolean released;

    /** How many frames there will be after the commands so far. A frame is one sample of each channel. */
    int upcoming;

    /** The queue holds the frames from {@code played} to {@code pushed}, counted from its creation. */
    long played;

    long pushed;

    /** Rises whenever the queue is cleared. */
    int clears;

    private final List<AudioQueue> all;
    /** Left and right pairs. The length is a power of two. */
    private float[] ring = new float[2];

    private double framesOwed;

    AudioQueue(int rate, int channels, Bus bus, List<AudioQueue> all) {
        this.rate = rate;
        this.channels = channels;
        this.bus = bus;
        this.all = all;
        all.add(this);
    }

    void push(float[] samples, int length) {
        makeRoom(length / channels);
        for (int i = 0; i < length; i += channels) {
            int at = place(pushed++, ring);
            ring[at] = Samples.playable(samples[i]);
            ring[at + 1] = Samples.playable(samples[i + channels - 1]);
        }
    }

    private void makeRoom(int frames) {
        int needed = 2 * ((int) (pushed - played) + frames);
        if (needed > ring.length) {
            float[] larger = new float[2 * Integer.highestOneBit(needed)];
            for (long frame = played; frame < pushed; frame++) {
                System.arraycopy(ring, place(frame, ring), larger, place(frame, larger), 2);
            }
            ring = larger;
        }
    }

    private static int place(long frame, float[] ring) {
        return (int) (2 * frame) & (ring.length - 1);
    }

    /** Side 0 is the left, and 1 the right. */
    float sample(long frame, int side) {
        return ring[place(frame, ring) + side];
    }

    void clear() {
        played = pushed;
        clears++;
    }

    void advance(double dt) {
        if (!paused) {
            framesOwed += dt * rate;
            long due = Math.round(framesOwed);
            framesOwed -= (double) due;
            played += Math.min(due, pushed - played);
        }
        upcoming = (int) (pushed - played);
    }

    /** All else changes only by commands, which a failed reload drops. */
    @Override
    public Runnable saveState() {
        int saved = upcoming;
        return () -> upcoming = saved;
    }

    @Override
    public void release() {
        released = true;
        all.remove(this);
    }
}
