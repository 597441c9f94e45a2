package dev.rille.runtime.desktop.internal.openal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.audio.internal.device.SoundBuffer;
import dev.rille.runtime.audio.internal.device.SoundSource;
import dev.rille.runtime.audio.internal.device.StreamSource;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.ALCapabilities;
import org.lwjgl.openal.EXTThreadLocalContext;
import org.lwjgl.openal.SOFTDeviceClock;
import org.lwjgl.openal.SOFTLoopback;
import org.lwjgl.openal.SOFTPauseDevice;

/** An OpenAL device and its context: the sound card, or a loopback device that mixes into memory. */
final class OpenAlDevice implements AudioDevice {
    private static final int BLOCK_FRAMES = 1024;

    final DefaultDeviceWatch defaultWatch = new DefaultDeviceWatch();
    private final long device;
    private final long context;
    private final ALCapabilities capabilities;
    private final @Nullable MixListener listener;
    private final float[] mixed = new float[BLOCK_FRAMES * 2];
    private final short[] block = new short[BLOCK_FRAMES * 2];
    private final Map<Bus, OpenAlBus> buses = new EnumMap<>(Bus.class);
    private double framesOwed;
    private boolean paused;
    private volatile BooleanSupplier feeder = () -> false;
    private @Nullable FeederThread feederThread;

    private OpenAlDevice(long device, long context, @Nullable MixListener listener) {
        this.device = device;
        this.context = context;
        this.listener = listener;
        ALCCapabilities deviceCapabilities = ALC.createCapabilities(device);
        EXTThreadLocalContext.alcSetThreadContext(context);
        capabilities = AL.createCapabilities(deviceCapabilities);
        int rate = ALC10.alcGetInteger(device, ALC10.ALC_FREQUENCY);
        for (Bus bus : Bus.values()) {
            buses.put(bus, new OpenAlBus(deviceCapabilities.ALC_EXT_EFX, rate, this::mixerClock));
        }
    }

    /** Opens the default sound card, if there is one. */
    static Optional<OpenAlDevice> openSoundCard() {
        long device = AlsaNoise.suppressedDuring(() -> ALC10.alcOpenDevice((ByteBuffer) null));
        Optional<OpenAlDevice> card = create(device, new int[] {0}, null);
        // Not sooner: as OpenAL starts on PulseAudio, it reports the present default as a change.
        card.ifPresent(open -> open.defaultWatch.listen());
        return card;
    }

    /** Opens a device that mixes only when {@link #advance} is called. */
    static Optional<OpenAlDevice> openLoopback(MixListener listener) {
        int[] format = {
            ALC10.ALC_FREQUENCY,
            MixListener.SAMPLE_RATE,
            SOFTLoopback.ALC_FORMAT_CHANNELS_SOFT,
            SOFTLoopback.ALC_STEREO_SOFT,
            SOFTLoopback.ALC_FORMAT_TYPE_SOFT,
            SOFTLoopback.ALC_FLOAT_SOFT,
            0
        };
        return create(SOFTLoopback.alcLoopbackOpenDeviceSOFT((ByteBuffer) null), format, listener);
    }

    private static Optional<OpenAlDevice> create(long device, int[] attributes, @Nullable MixListener listener) {
        if (device == 0) {
            return Optional.empty();
        }
        long context = ALC10.alcCreateContext(device, attributes);
        if (context == 0) {
            ALC10.alcCloseDevice(device);
            return Optional.empty();
        }
        return Optional.of(new OpenAlDevice(device, context, listener));
    }

    @Override
    public void makeCurrent() {
        EXTThreadLocalContext.alcSetThreadContext(context);
        AL.setCurrentThread(capabilities);
    }

    void leaveThread() {
        EXTThreadLocalContext.alcSetThreadContext(0);
        AL.setCurrentThread(null);
    }

    @Override
    public SoundBuffer upload(float[] stereo, int rate) {
        return OpenAlBuffer.of(stereo, stereo.length / 2, rate);
    }

    @Override
    public SoundSource newSoundSource() {
        return new OpenAlSoundSource(this);
    }

    @Override
    public StreamSource newStreamSource(Bus bus) {
        return new OpenAlStreamSource(this, bus);
    }

    @Override
    public OpenAlBus bus(Bus bus) {
        return requireNonNull(buses.get(bus));
    }

    /** The nanoseconds that have been mixed. */
    private long mixerClock() {
        return SOFTDeviceClock.alcGetInteger64vSOFT(device, SOFTDeviceClock.ALC_DEVICE_CLOCK_SOFT);
    }

    @Override
    public void keepFed(BooleanSupplier musicFeeder) {
        feeder = musicFeeder;
        if (feederThread != null) {
            feederThread.wake();
        } else if (listener == null) {
            feederThread = new FeederThread(this);
        }
    }

    /** Returns whether there is music to feed. */
    boolean feed() {
        return feeder.getAsBoolean();
    }

    @Override
    public void setPaused(boolean changed) {
        if (listener != null || changed == paused) {
            return;
        }
        paused = changed;
        if (paused) {
            SOFTPauseDevice.alcDevicePauseSOFT(device);
        } else {
            SOFTPauseDevice.alcDeviceResumeSOFT(device);
        }
    }

    @Override
    public boolean isConnected() {
        return ALC10.alcGetInteger(device, org.lwjgl.openal.EXTDisconnect.ALC_CONNECTED) != 0;
    }

    @Override
    public void advance(double seconds) {
        if (listener == null) {
            return;
        }
        framesOwed += seconds * MixListener.SAMPLE_RATE;
        long due = Math.round(framesOwed);
        framesOwed -= (double) due;
        while (due > 0) {
            int frames = (int) Math.min(due, BLOCK_FRAMES);
            feed();
            SOFTLoopback.alcRenderSamplesSOFT(device, mixed, frames);
            // OpenAL's own 16-bit output is dithered, so its silence would not be silent.
            for (int i = 0; i < frames * 2; i++) {
                block[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(mixed[i] * 32768)));
            }
            listener.onMix(block, frames);
            due -= frames;
        }
    }

    @Override
    public void close() {
        if (feederThread != null) {
            feederThread.close();
        }
        defaultWatch.close();
        leaveThread();
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }
}
