package dev.rille.runtime.audio.internal.device;

/** A whole sound on a device. No source may hold it when it is closed. */
public interface SoundBuffer extends AutoCloseable {
    @Override
    void close();
}
