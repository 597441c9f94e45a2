package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector2fc;
import org.joml.Vector3f;

/** Sprites that follow bodies. Each is shown between the last two steps, so that it moves evenly at any frame rate. */
final class AttachedSprites {
    private final HandlePool<RigidBody> bodies;
    private final Handles handles;
    private final Sprites2d sprites;
    private final Units units;
    private final Map<Long, Attachment> bySprite = new LinkedHashMap<>();
    private final Vector3f now = new Vector3f();

    /** The earlier pose is x, y and the angle. */
    private record Attachment(long sprite, long body, float scale, Vector3f earlier) {}

    AttachedSprites(HandlePool<RigidBody> bodies, Handles handles, Sprites2d sprites, Units units) {
        this.bodies = bodies;
        this.handles = handles;
        this.sprites = sprites;
        this.units = units;
    }

    void attach(long body, long sprite, float scale) {
        bySprite.remove(sprite);
        if (body != 0) {
            Attachment attachment = new Attachment(sprite, body, scale, pose(body, new Vector3f()));
            place(attachment, 1);
            bySprite.put(sprite, attachment);
        }
    }

    private Vector3f pose(long body, Vector3f out) {
        RigidBody rigid = bodies.get(body);
        Vector2fc position = rigid.body.position();
        return out.set(position.x() * units.pixelsPerMetre, position.y() * units.pixelsPerMetre, (float)
                Math.toDegrees(rigid.body.angle()));
    }

    private boolean isOver(Attachment attachment) {
        return bodies.find(attachment.body) == null || !handles.isValid(attachment.sprite);
    }

    void beforeStep() {
        if (!bySprite.isEmpty()) {
            bySprite.values().removeIf(this::isOver);
            bySprite.values().forEach(attachment -> pose(attachment.body, attachment.earlier));
        }
    }

    void place(float alpha) {
        if (!bySprite.isEmpty()) {
            bySprite.values().removeIf(this::isOver);
            bySprite.values().forEach(attachment -> place(attachment, alpha));
        }
    }

    private void place(Attachment attachment, float alpha) {
        attachment.earlier.lerp(pose(attachment.body, now), alpha, now);
        sprites.setTransform(attachment.sprite, now.x, now.y, attachment.scale, now.z);
    }

    Runnable saveState() {
        Map<Long, Attachment> saved = new LinkedHashMap<>(bySprite);
        return () -> {
            bySprite.clear();
            bySprite.putAll(saved);
        };
    }
}
