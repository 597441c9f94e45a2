package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.AudioCommandCodec;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.SoundSink;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import org.joml.Vector3fc;

public final class SoundStore implements Sounds {
    private static final float FARTHEST = 1e9f;

    final HandlePool<Sound> pool;
    final AssetCache<Samples> files;
    final Voices voices;
    private final CommandBuffer commands;
    private final CommandCursor pending;
    private final SoundPreview preview = new SoundPreview();

    SoundStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.SOUND);
        this.files = new AssetCache<>(library, new SoundFormat());
        this.commands = commands;
        voices = new Voices(pool);
        pending = commands.read(Phase.AUDIO);
        library.register(HandleKind.SOUND, Loadable.of(files, false, this::load));
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> new Sound(files.acquire(path)));
    }

    @Override
    public long create(float[] samples, int rate, int channels) {
        pool.checkThread();
        Check.range("rate", rate, Decoder.LOWEST_RATE, Decoder.HIGHEST_RATE);
        Check.range("channels", channels, 1, 2);
        if (samples.length % channels != 0 || samples.length / channels > Samples.MAX_FRAMES) {
            throw new ArgumentException("samples", "each channel needs the same number, at most " + Samples.MAX_FRAMES);
        }
        float[] stereo = new float[samples.length * 2 / channels];
        for (int i = 0; i < stereo.length; i++) {
            stereo[i] = Samples.playable(samples[channels == 1 ? i / 2 : i]);
        }
        return pool.add(new Sound(files.adopt(new Samples(rate, stereo))));
    }

    @Override
    public void destroy(long sound) {
        pool.destroy(sound);
    }

    @Override
    public double length(long sound) {
        return pool.get(sound).file.data().seconds();
    }

    private SoundSink commandsFor(long sound) {
        pool.pin(sound);
        return commands.audio();
    }

    private SoundPreview upcoming(long sound) {
        preview.copy(pool.get(sound), voices.live);
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            if (pending.handle() == sound) {
                AudioCommandCodec.readSound(pending, preview);
            }
        }
        return preview;
    }

    private static float coordinate(String name, float value) {
        return Check.range(name, value, -FARTHEST, FARTHEST);
    }

    @Override
    public void play(long sound, float volume, float pitch, float pan) {
        float level = Levels.volume(volume);
        float speed = Levels.pitch(pitch);
        float side = Levels.pan(pan);
        commandsFor(sound).playSound(sound, level, speed, side);
    }

    @Override
    public void playAt(long sound, Vector3fc at, float volume, float pitch, float radius) {
        float level = Levels.volume(volume);
        float speed = Levels.pitch(pitch);
        float reach = Check.range("radius", radius, 0.001, FARTHEST);
        float x = coordinate("x", at.x());
        float y = coordinate("y", at.y());
        float z = coordinate("z", at.z());
        commandsFor(sound).playSoundAt(sound, level, speed, reach, x, y, z);
    }

    @Override
    public void setPosition(long sound, Vector3fc at) {
        float x = coordinate("x", at.x());
        float y = coordinate("y", at.y());
        float z = coordinate("z", at.z());
        commandsFor(sound).moveSound(sound, x, y, z);
    }

    @Override
    public void setPaused(long sound, boolean paused) {
        commandsFor(sound).pauseSound(sound, paused);
    }

    @Override
    public void stop(long sound) {
        commandsFor(sound).stopSound(sound);
    }

    @Override
    public boolean isPlaying(long sound) {
        return upcoming(sound).playing;
    }

    @Override
    public boolean isLooping(long sound) {
        return upcoming(sound).loops;
    }

    @Override
    public void setVolume(long sound, float volume) {
        float level = Levels.volume(volume);
        commandsFor(sound).setSoundVolume(sound, level);
    }

    @Override
    public void setPitch(long sound, float pitch) {
        float speed = Levels.pitch(pitch);
        commandsFor(sound).setSoundPitch(sound, speed);
    }

    @Override
    public void setPan(long sound, float pan) {
        float side = Levels.pan(pan);
        commandsFor(sound).setSoundPan(sound, side);
    }

    @Override
    public void setLoop(long sound, boolean loop) {
        commandsFor(sound).setSoundLoop(sound, loop);
    }
}
