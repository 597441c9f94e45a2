package dev.rille.runtime.audio.internal.device;

import org.jspecify.annotations.Nullable;

/** Where a host's sound goes, while sound cards come and go. */
public interface AudioOutput extends AutoCloseable {
    /** Looks for a change of device, once a frame. */
    void update();

    /** The device to play on now, or null. The caller closes each device that it gets. */
    @Nullable
    AudioDevice device();

    @Override
    void close();
}
