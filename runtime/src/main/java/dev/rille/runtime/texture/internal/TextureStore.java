package dev.rille.runtime.texture.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.Textures;
import org.jspecify.annotations.Nullable;

public final class TextureStore implements Textures {
    private final HandlePool<Asset<Image>> pool;
    private final AssetCache<Image> images;
    private final CommandBuffer commands;

    public TextureStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.TEXTURE);
        this.images = new AssetCache<>(library, new ImageFormat());
        this.commands = commands;
    }

    public AssetCache<Image> images() {
        return images;
    }

    /** Returns a texture's pixels for another holder, who must release them. */
    public Asset<Image> share(long texture) {
        return pool.get(texture).retain();
    }

    public @Nullable Image find(long texture) {
        Asset<Image> asset = pool.find(texture);
        return asset == null ? null : asset.data();
    }

    public Image pinned(long texture) {
        return pool.pinned(texture).data();
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> images.acquire(path));
    }

    @Override
    public void destroy(long texture) {
        pool.destroy(texture);
    }

    @Override
    public int width(long texture) {
        return pool.get(texture).data().width();
    }

    @Override
    public int height(long texture) {
        return pool.get(texture).data().height();
    }

    @Override
    public void setFilter(long texture, TextureFilter filter) {
        pool.get(texture).data().setFilter(filter);
    }

    @Override
    public void draw(long texture, float x, float y, float scale, float rotation, long tint) {
        pool.pin(texture);
        commands.append(CommandType.DRAW_TEXTURE, texture, tint)
                .put(x)
                .put(y)
                .put(scale)
                .put(rotation);
    }

    @Override
    public void drawGround(long texture, float x, float y, float z, float width, float length, long tint) {
        pool.pin(texture);
        commands.append(CommandType.DRAW_GROUND_TEXTURE, texture, tint)
                .put(x)
                .put(y)
                .put(z)
                .put(width)
                .put(length);
    }
}
