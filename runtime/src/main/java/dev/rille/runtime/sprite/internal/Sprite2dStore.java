package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.sprite.Sprites2d;
import dev.rille.runtime.texture.internal.TextureStore;

public final class Sprite2dStore extends SpriteStore implements Sprites2d {
    public Sprite2dStore(HandleRegistry handles, TextureStore textures, CommandBuffer commands) {
        super(handles.newPool(HandleKind.SPRITE2D), textures, commands);
    }

    @Override
    public void setTransform(long handle, float x, float y, float scale, float rotation) {
        Sprite sprite = pool.get(handle);
        sprite.x = x;
        sprite.y = y;
        sprite.scale = scale;
        sprite.rotation = rotation;
    }

    @Override
    public void draw(long handle, long tint) {
        Sprite sprite = pool.pin(handle);
        commands.append(CommandType.DRAW_SPRITE2D, handle, tint)
                .put(sprite.x)
                .put(sprite.y)
                .put(sprite.scale)
                .put(sprite.rotation);
    }
}
