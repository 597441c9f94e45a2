package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.World;
import dev.rille.runtime.physics.BodyType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the sensors that a bullet's centre crosses within one step, which Box2D looks at only between steps. */
final class Sweeps {
    /** Where each bullet was before the step. */
    private final Map<RigidBody, Vector2> bullets = new LinkedHashMap<>();

    /** They wait a step, as Box2D's own contacts do, because it may yet find the same pair. */
    private final Map<List<RigidBody>, Crossing> crossings = new LinkedHashMap<>();

    record Crossing(RigidBody bullet, RigidBody other, Vector2 point, Vector2 normal, Vector2 velocity) {}

    void track(RigidBody body, boolean isBullet) {
        if (isBullet) {
            bullets.computeIfAbsent(body, first -> new Vector2());
        } else {
            bullets.remove(body);
        }
    }

    void beforeStep() {
        bullets.forEach((bullet, start) -> start.set(bullet.body.getPosition()));
    }

    /** Reports the last step's crossings that Box2D has missed, and finds this step's. */
    void afterStep(World world, Consumer<Crossing> missed) {
        crossings.values().forEach(crossing -> {
            if (!crossing.bullet.touches.containsKey(crossing.other)) {
                missed.accept(crossing);
            }
        });
        crossings.clear();
        bullets.forEach((bullet, start) -> sweep(world, bullet, start));
    }

    private void sweep(World world, RigidBody bullet, Vector2 start) {
        Vector2 end = bullet.body.getPosition().cpy();
        if (!(start.dst2(end) > 1e-6f) || bullet.traits.type != BodyType.DYNAMIC) {
            return;
        }
        world.rayCast(
                (fixture, point, normal, fraction) -> {
                    RigidBody other = RigidBody.of(fixture);
                    if (other != bullet
                            && bullet.traits.meets(other.traits)
                            && (bullet.traits.sensor || other.traits.sensor)
                            && !bullet.touches.containsKey(other)
                            && !crossings.containsKey(List.of(other, bullet))) {
                        crossings.putIfAbsent(
                                List.of(bullet, other),
                                new Crossing(
                                        bullet,
                                        other,
                                        point.cpy(),
                                        normal.cpy().scl(-1),
                                        bullet.body.getLinearVelocity().cpy()));
                    }
                    return 1;
                },
                start,
                end);
    }
}
