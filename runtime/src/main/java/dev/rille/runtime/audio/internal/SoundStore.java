package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.CommandLane;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import org.joml.Vector3fc;

public final class SoundStore implements Sounds {
    private static final float FARTHEST = 1e9f;

    final HandlePool<Sound> pool;
    final AssetCache<Samples> files;
    final Voices voices = new Voices();
    private final CommandBuffer commands;
    private final CommandCursor pending;

    SoundStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.SOUND);
        this.files = new AssetCache<>(library, new SoundFormat());
        this.commands = commands;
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

    /** Its numbers are checked before it is called, so that a refused call leaves no half of a command. */
    private void append(CommandType type, long sound, float... numbers) {
        pool.pin(sound);
        CommandLane lane = commands.append(type, sound, 0);
        for (float number : numbers) {
            lane.put(number);
        }
    }

    private static float coordinate(String name, float value) {
        return Check.range(name, value, -FARTHEST, FARTHEST);
    }

    @Override
    public void play(long sound, float volume, float pitch, float pan) {
        append(CommandType.PLAY_SOUND, sound, Levels.volume(volume), Levels.pitch(pitch), Levels.pan(pan));
    }

    @Override
    public void playAt(long sound, Vector3fc at, float volume, float pitch, float radius) {
        append(
                CommandType.PLAY_SOUND_AT,
                sound,
                Levels.volume(volume),
                Levels.pitch(pitch),
                Check.range("radius", radius, 0.001, FARTHEST),
                coordinate("x", at.x()),
                coordinate("y", at.y()),
                coordinate("z", at.z()));
    }

    @Override
    public void setPosition(long sound, Vector3fc at) {
        append(
                CommandType.MOVE_SOUND,
                sound,
                coordinate("x", at.x()),
                coordinate("y", at.y()),
                coordinate("z", at.z()));
    }

    @Override
    public void setPaused(long sound, boolean paused) {
        append(CommandType.PAUSE_SOUND, sound, paused ? 1 : 0);
    }

    @Override
    public void stop(long sound) {
        append(CommandType.STOP_SOUND, sound);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isPlaying(long handle) {
        Sound sound = pool.get(handle);
        boolean any = false;
        boolean playing = false;
        for (int i = 0; i < voices.live.size(); i++) {
            Voice voice = voices.live.get(i);
            any |= voice.sound == sound;
            playing |= voice.sound == sound && !voice.paused;
        }
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            CommandType type = pending.type();
            if (pending.handle() != handle) {
                continue;
            }
            if (type == CommandType.PAUSE_SOUND) {
                playing = any && pending.number(0) == 0;
            } else if (type == CommandType.PLAY_SOUND
                    || type == CommandType.PLAY_SOUND_AT
                    || type == CommandType.STOP_SOUND) {
                any = type != CommandType.STOP_SOUND && length(handle) > 0;
                playing = any;
            }
        }
        return playing;
    }

    @Override
    public boolean isLooping(long sound) {
        boolean loops = pool.get(sound).loops;
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            if (pending.handle() == sound && pending.type() == CommandType.SET_SOUND_LOOP) {
                loops = pending.number(0) != 0;
            }
        }
        return loops;
    }

    @Override
    public void setVolume(long sound, float volume) {
        append(CommandType.SET_SOUND_VOLUME, sound, Levels.volume(volume));
    }

    @Override
    public void setPitch(long sound, float pitch) {
        append(CommandType.SET_SOUND_PITCH, sound, Levels.pitch(pitch));
    }

    @Override
    public void setPan(long sound, float pan) {
        append(CommandType.SET_SOUND_PAN, sound, Levels.pan(pan));
    }

    @Override
    public void setLoop(long sound, boolean loop) {
        append(CommandType.SET_SOUND_LOOP, sound, loop ? 1 : 0);
    }
}
