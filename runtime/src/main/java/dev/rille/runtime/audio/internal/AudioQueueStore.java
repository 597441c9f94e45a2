package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.AudioQueues;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.AudioQueueSink;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class AudioQueueStore implements AudioQueues, AudioQueueSink {
    /** A mixer reads at most ten samples for each one that it puts out. */
    private static final int HIGHEST_RATE = 384_000;

    private static final int MOST_IN_A_COMMAND = 1 << 16;

    final List<AudioQueue> all = new ArrayList<>();
    private final HandlePool<AudioQueue> pool;
    private final CommandBuffer commands;

    AudioQueueStore(HandleRegistry handles, CommandBuffer commands) {
        pool = handles.newPool(HandleKind.AUDIO_QUEUE);
        this.commands = commands;
    }

    @Override
    public long create(int rate, int channels, Bus bus) {
        pool.checkThread();
        Check.range("rate", rate, Decoder.LOWEST_RATE, HIGHEST_RATE);
        Check.range("channels", channels, 1, 2);
        if (bus == Bus.MASTER) {
            throw new ArgumentException("bus", "must be the bus for music or for effects");
        }
        return pool.add(new AudioQueue(rate, channels, bus, all));
    }

    @Override
    public void destroy(long queue) {
        pool.destroy(queue);
    }

    @Override
    public boolean push(long handle, float[] samples, int length) {
        AudioQueue queue = pool.pin(handle);
        Check.range("length", length, 0, samples.length);
        if (length % queue.channels != 0) {
            throw new ArgumentException("samples", "a stereo queue takes left and right in pairs, got " + length);
        }
        int frames = length / queue.channels;
        int capacity = MAX_SECONDS * queue.rate;
        if (frames > capacity) {
            throw new ArgumentException(
                    "samples",
                    "a queue holds " + MAX_SECONDS + " s, which is " + capacity + " in each channel, got " + frames);
        }
        if (frames > capacity - queue.upcoming) {
            return false;
        }
        for (int from = 0; from < length; from += MOST_IN_A_COMMAND) {
            int count = Math.min(MOST_IN_A_COMMAND, length - from);
            float[] part = from == 0 ? samples : Arrays.copyOfRange(samples, from, from + count);
            commands.audio().pushAudioQueue(handle, part, count);
            queue.upcoming += count / queue.channels;
        }
        return true;
    }

    @Override
    public int queued(long queue) {
        return pool.get(queue).upcoming;
    }

    @Override
    public void setPaused(long queue, boolean paused) {
        pool.pin(queue);
        commands.audio().pauseAudioQueue(queue, paused);
    }

    @Override
    public void clear(long handle) {
        AudioQueue queue = pool.pin(handle);
        commands.audio().clearAudioQueue(handle);
        queue.upcoming = 0;
    }

    @Override
    public void setVolume(long queue, float volume) {
        pool.pin(queue);
        commands.audio().setAudioQueueVolume(queue, Levels.volume(volume));
    }

    @Override
    public void pushAudioQueue(long queue, float[] samples, int length) {
        pool.pinned(queue).push(samples, length);
    }

    @Override
    public void pauseAudioQueue(long queue, boolean paused) {
        pool.pinned(queue).paused = paused;
    }

    @Override
    public void clearAudioQueue(long queue) {
        pool.pinned(queue).clear();
    }

    @Override
    public void setAudioQueueVolume(long queue, float volume) {
        pool.pinned(queue).volume = volume;
    }

    void advance(double dt) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).advance(dt);
        }
    }
}
