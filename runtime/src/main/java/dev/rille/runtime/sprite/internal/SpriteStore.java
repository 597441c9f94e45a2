package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.sprite.Sprites;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;

/** The making and ending of sprites, which is the same for both kinds. */
public abstract class SpriteStore implements Sprites {
    final HandlePool<Sprite> pool;
    final CommandBuffer commands;
    private final TextureStore textures;

    SpriteStore(HandlePool<Sprite> pool, TextureStore textures, CommandBuffer commands) {
        this.pool = pool;
        this.textures = textures;
        this.commands = commands;
    }

    public Sprite get(long sprite) {
        return pool.get(sprite);
    }

    public Image pinned(long sprite) {
        return pool.pinned(sprite).image();
    }

    @Override
    public long load(String path) {
        return pool.cached(
                AssetCache.key(path), () -> new Sprite(textures.images().acquire(path)));
    }

    @Override
    public long create(String path) {
        return pool.add(new Sprite(textures.images().acquire(path)));
    }

    @Override
    public long create(long texture) {
        return pool.add(new Sprite(textures.share(texture)));
    }

    @Override
    public void destroy(long sprite) {
        pool.destroy(sprite);
    }
}
