package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.HandleTags;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.sprite.Sprites;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;

/** What both kinds of sprite do alike. */
public abstract class SpriteStore implements Sprites {
    final HandlePool<Sprite> pool;
    final CommandBuffer commands;
    private final HandleRegistry handles;
    private final TextureStore textures;
    private final TextureChanges changes = new TextureChanges();

    SpriteStore(HandleRegistry handles, HandleKind kind, TextureStore textures, CommandBuffer commands) {
        this.handles = handles;
        pool = handles.newPool(kind);
        this.textures = textures;
        this.commands = commands;
    }

    public Sprite get(long sprite) {
        return pool.get(sprite);
    }

    /** Takes a command's tagged handle, and returns the image that the sprite had when it was drawn. */
    public Image pinned(long sprite) {
        return changes.drawn(pool.pinned(sprite), HandleTags.tag(sprite));
    }

    public void afterDrain() {
        changes.clear();
    }

    @Override
    public long load(String path) {
        return pool.cached(
                AssetCache.key(path), () -> new Sprite(textures.images().acquire(path), path, 0));
    }

    @Override
    public long create(String path) {
        return pool.add(new Sprite(textures.images().acquire(path), path, 0));
    }

    @Override
    public long create(long texture) {
        return pool.add(new Sprite(textures.share(texture), null, texture));
    }

    @Override
    public void destroy(long sprite) {
        pool.destroy(sprite);
    }

    @Override
    public void setTexture(long handle, long texture) {
        Sprite sprite = pool.get(handle);
        Asset<Image> image = textures.share(texture);
        try {
            saveTexture(sprite);
            changes.show(sprite, image);
        } finally {
            image.release();
        }
        sprite.path = null;
        sprite.texture = texture;
    }

    /** It is saved at its first change, since the old image must be held until the reload is over. */
    private void saveTexture(Sprite sprite) {
        if (!handles.isFirstChange(sprite)) {
            return;
        }
        Asset<Image> image = sprite.asset().retain();
        String path = sprite.path;
        long texture = sprite.texture;
        handles.onCommit(image::release);
        handles.onRollback(() -> {
            changes.show(sprite, image);
            image.release();
            sprite.path = path;
            sprite.texture = texture;
        });
    }

    @Override
    public long texture(long handle) {
        Sprite sprite = pool.get(handle);
        if (sprite.path != null) {
            return textures.load(sprite.path);
        }
        return handles.isValid(sprite.texture) ? sprite.texture : 0;
    }

    @Override
    public void setTint(long sprite, long tint) {
        pool.get(sprite).tint = commands.rgba(tint);
    }

    @Override
    public long tint(long sprite) {
        return HandleBits.colorValue(pool.get(sprite).tint);
    }

    @Override
    public void setFrame(long sprite, float x, float y, float width, float height) {
        Sprite.Framing f = pool.get(sprite).framing;
        pool.get(sprite).framing = new Sprite.Framing(
                x,
                y,
                Check.range("width", width, 0, 1e9),
                Check.range("height", height, 0, 1e9),
                f.originX(),
                f.originY(),
                f.flipX(),
                f.flipY());
    }

    @Override
    public void setFlip(long sprite, boolean horizontal, boolean vertical) {
        Sprite.Framing f = pool.get(sprite).framing;
        pool.get(sprite).framing =
                new Sprite.Framing(f.x(), f.y(), f.width(), f.height(), f.originX(), f.originY(), horizontal, vertical);
    }
}
