package dev.rille.runtime.audio.internal.device;

import dev.rille.runtime.audio.Bus;
import java.util.function.BooleanSupplier;

/** Mixes sources, onto a sound card or into memory. All samples are stereo, with left and right in turn. */
public interface AudioDevice extends AutoCloseable {
    /** Comes before the use of sources and buffers, since another host may have used this thread. */
    void makeCurrent();

    SoundBuffer upload(float[] stereo, int rate);

    /** It plays on the bus for effects. */
    SoundSource newSoundSource();

    StreamSource newStreamSource(Bus bus);

    /** Every source also goes through the master bus. */
    AudioBus bus(Bus bus);

    /**
     * Calls the feeder about every 10 ms of sound, until it returns false. The calls may come from another thread, so
     * that music plays on through a stalled frame.
     */
    void keepFed(BooleanSupplier feeder);

    /** Mixes that much time into memory. A sound card keeps its own time, and does nothing here. */
    void advance(double seconds);

    /** Stops a sound card where it is, or lets it go on. */
    void setPaused(boolean paused);

    boolean isConnected();

    @Override
    void close();
}
