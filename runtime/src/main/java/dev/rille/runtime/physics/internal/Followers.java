package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3f;

/** Sprites that follow bodies. Each is shown between the last two steps, so that it moves evenly at any frame rate. */
final class Followers {
    private final HandlePool<RigidBody> bodies;
    private final Handles handles;
    private final Sprites2d sprites;
    private final Units units;
    private final Map<Long, Follower> bySprite = new LinkedHashMap<>();
    private final Vector3f now = new Vector3f();

    /** The earlier pose is x, y and the angle. */
    private record Follower(long sprite, long body, float scale, Vector3f earlier) {}

    Followers(HandlePool<RigidBody> bodies, Handles handles, Sprites2d sprites, Units units) {
        this.bodies = bodies;
        this.handles = handles;
        this.sprites = sprites;
        this.units = units;
    }

    void attach(long body, long sprite, float scale) {
        bySprite.remove(sprite);
        if (body != 0) {
            Follower follower = new Follower(sprite, body, scale, pose(body, new Vector3f()));
            place(follower, 1);
            bySprite.put(sprite, follower);
        }
    }

    private Vector3f pose(long body, Vector3f out) {
        RigidBody rigid = bodies.get(body);
        com.badlogic.gdx.math.Vector2 position = rigid.body.getPosition();
        return out.set(position.x * units.pixelsPerMetre, position.y * units.pixelsPerMetre, (float)
                Math.toDegrees(rigid.body.getAngle()));
    }

    private boolean isOver(Follower follower) {
        return bodies.find(follower.body) == null || !handles.isValid(follower.sprite);
    }

    void beforeStep() {
        if (!bySprite.isEmpty()) {
            bySprite.values().removeIf(this::isOver);
            bySprite.values().forEach(follower -> pose(follower.body, follower.earlier));
        }
    }

    void place(float alpha) {
        if (!bySprite.isEmpty()) {
            bySprite.values().removeIf(this::isOver);
            bySprite.values().forEach(follower -> place(follower, alpha));
        }
    }

    private void place(Follower follower, float alpha) {
        follower.earlier.lerp(pose(follower.body, now), alpha, now);
        sprites.setTransform(follower.sprite, now.x, now.y, follower.scale, now.z);
    }

    Runnable saveState() {
        Map<Long, Follower> saved = new LinkedHashMap<>(bySprite);
        return () -> {
            bySprite.clear();
            bySprite.putAll(saved);
        };
    }
}
