package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.audio.Sounds;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;

public final class SoundStore implements Sounds {
    private final HandlePool<Asset<Samples>> pool;
    private final AssetCache<Samples> files;
    private final CommandBuffer commands;

    public SoundStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.SOUND);
        this.files = new AssetCache<>(library, new SoundFormat());
        this.commands = commands;
    }

    AssetCache<Samples> files() {
        return files;
    }

    Samples pinned(long sound) {
        return pool.pinned(sound).data();
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> files.acquire(path));
    }

    @Override
    public void destroy(long sound) {
        pool.destroy(sound);
    }

    @Override
    public double length(long sound) {
        Samples samples = pool.get(sound).data();
        return (double) samples.frames() / samples.rate();
    }

    @Override
    public void play(long sound, float volume, float pitch, float pan) {
        Check.range("volume", volume, 0, 100);
        Check.range("pitch", pitch, 0.01, 10);
        Check.range("pan", pan, -1, 1);
        pool.pin(sound);
        commands.append(CommandType.PLAY_SOUND, sound, 0).put(volume).put(pitch).put(pan);
    }
}
