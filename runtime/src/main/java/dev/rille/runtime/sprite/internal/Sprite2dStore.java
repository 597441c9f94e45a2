package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.HandleTags;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.sprite.Sprites2d;
import dev.rille.runtime.texture.internal.TextureStore;

public final class Sprite2dStore extends SpriteStore implements Sprites2d {
    public Sprite2dStore(HandleRegistry handles, AssetLibrary library, TextureStore textures, CommandBuffer commands) {
        super(handles, HandleKind.SPRITE2D, textures, commands);
        library.register(HandleKind.SPRITE2D, Loadable.of(textures.images(), true, this::load));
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
        Sprite.Framing f = sprite.framing;
        if (!f.equals(Sprite.Framing.WHOLE)) {
            float width = sprite.frameWidth();
            float height = sprite.frameHeight();
            commands.in2d()
                    .drawSprite2dPart(
                            HandleTags.tagged(handle, sprite.tag),
                            f.x(),
                            f.y(),
                            f.flipX() ? -width : width,
                            f.flipY() ? -height : height,
                            sprite.x,
                            sprite.y,
                            width * sprite.scale,
                            height * sprite.scale,
                            f.originX() * sprite.scale,
                            f.originY() * sprite.scale,
                            sprite.rotation,
                            sprite.tinted(commands.rgba(tint)));
            return;
        }
        commands.in2d()
                .drawSprite2d(
                        HandleTags.tagged(handle, sprite.tag),
                        sprite.x,
                        sprite.y,
                        sprite.scale,
                        sprite.rotation,
                        sprite.tinted(commands.rgba(tint)));
    }

    @Override
    public void setOrigin(long sprite, float x, float y) {
        Sprite.Framing f = pool.get(sprite).framing;
        pool.get(sprite).framing = new Sprite.Framing(f.x(), f.y(), f.width(), f.height(), x, y, f.flipX(), f.flipY());
    }
}
