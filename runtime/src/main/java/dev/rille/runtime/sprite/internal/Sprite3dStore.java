package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.HandleTags;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.rotation.internal.TransformPart;
import dev.rille.runtime.sprite.Sprites3d;
import dev.rille.runtime.texture.internal.TextureStore;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

public final class Sprite3dStore extends SpriteStore implements Sprites3d {
    private final ShaderStore shaders;

    public Sprite3dStore(
            HandleRegistry handles,
            AssetLibrary library,
            TextureStore textures,
            CommandBuffer commands,
            ShaderStore shaders) {
        super(handles, HandleKind.SPRITE3D, textures, commands);
        this.shaders = shaders;
        library.register(HandleKind.SPRITE3D, Loadable.of(textures.images(), true, this::load));
    }

    /** Maps the unit square around the origin, in the xy plane, to where a billboard is drawn and picked. */
    public static Matrix4f placement(
            float aspect, Vector3fc centre, float size, boolean upright, Matrix4fc view, Matrix4f out) {
        if (!upright) {
            return view.transpose3x3(out.identity()).setTranslation(centre).scale(size * aspect, size, size);
        }
        // The view's first row is the camera's right. Only its level part counts, so that the billboard stays upright.
        float heading = (float) Math.atan2(-view.m20(), view.m00());
        return out.translation(centre).rotateY(heading).scale(size * aspect, size, size);
    }

    @Override
    public void setTransform(long handle, float x, float y, float z, float size) {
        Sprite sprite = pool.get(handle);
        sprite.x = x;
        sprite.y = y;
        sprite.z = z;
        sprite.scale = size;
    }

    @Override
    public void setPosition(long sprite, Vector3fc position) {
        TransformPart.POSITION.check(position);
        setTransform(sprite, position.x(), position.y(), position.z(), size(sprite));
    }

    @Override
    public Vector3f position(long sprite, Vector3f out) {
        return pool.get(sprite).position(out);
    }

    @Override
    public void setSize(long sprite, float size) {
        pool.get(sprite).scale = TransformPart.check("size", size);
    }

    @Override
    public float size(long sprite) {
        return pool.get(sprite).scale;
    }

    @Override
    public void setUpright(long sprite, boolean upright) {
        pool.get(sprite).upright = upright;
    }

    @Override
    public void setShader(long sprite, long shader) {
        pool.get(sprite).shader = shaders.for3d(shader);
    }

    @Override
    public void draw(long handle, long tint) {
        Sprite sprite = pool.pin(handle);
        long tagged = HandleTags.tagged(handle, sprite.tag);
        int color = sprite.tinted(commands.rgba(tint));
        Sprite.Framing f = sprite.framing;
        shaders.shadeNextDraw(sprite.shader);
        if (sprite.upright && f.equals(Sprite.Framing.WHOLE)) {
            commands.in3d().drawSprite3d(tagged, sprite.x, sprite.y, sprite.z, sprite.scale, color);
            return;
        }
        commands.in3d()
                .drawSprite3dPart(
                        tagged,
                        f.width() == 0 ? 0 : f.x(),
                        f.width() == 0 ? 0 : f.y(),
                        f.flipX() ? -sprite.frameWidth() : sprite.frameWidth(),
                        f.flipY() ? -sprite.frameHeight() : sprite.frameHeight(),
                        sprite.x,
                        sprite.y,
                        sprite.z,
                        sprite.scale,
                        sprite.upright,
                        color);
    }
}
