package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector2f;

/** Finds the sensors that a bullet's centre crosses within one step, which Box2D looks at only between steps. */
final class BulletSweeps {
    /** Where each bullet was before the step. */
    private final Map<RigidBody, Vector2f> bullets = new LinkedHashMap<>();

    /** They wait a step, as Box2D's own contacts do, because it may yet find the same pair. */
    private final Map<List<Part>, Crossing> crossings = new LinkedHashMap<>();

    record Crossing(Part bullet, Part other, Vector2f point, Vector2f normal, Vector2f velocity) {}

    void track(RigidBody body, boolean isBullet) {
        if (isBullet) {
            bullets.computeIfAbsent(body, first -> new Vector2f());
        } else {
            bullets.remove(body);
        }
    }

    void beforeStep() {
        bullets.forEach((bullet, start) -> start.set(bullet.body.position()));
    }

    /** Reports the last step's crossings that Box2D has missed, and finds this step's. */
    void afterStep(SolverWorld<Collider> world, Consumer<Crossing> missed) {
        crossings.values().forEach(crossing -> {
            if (!crossing.bullet.touches.containsKey(crossing.other)) {
                missed.accept(crossing);
            }
        });
        crossings.clear();
        bullets.forEach((bullet, start) -> sweep(world, bullet.own, start));
    }

    private void sweep(SolverWorld<Collider> world, Part bullet, Vector2f start) {
        Vector2f end = new Vector2f(bullet.body.body.position());
        if (!(start.distanceSquared(end) > 1e-6f) || bullet.settings.type != BodyType.DYNAMIC) {
            return;
        }
        world.castRay(
                (collider, point, normal, fraction) -> {
                    Part other = collider.part;
                    if (other.body != bullet.body
                            && bullet.settings.meets(other.settings)
                            && (bullet.settings.sensor || other.settings.sensor)
                            && !bullet.touches.containsKey(other)
                            && !crossings.containsKey(List.of(other, bullet))) {
                        crossings.putIfAbsent(
                                List.of(bullet, other),
                                new Crossing(
                                        bullet,
                                        other,
                                        new Vector2f(point),
                                        new Vector2f(normal).mul(-1),
                                        new Vector2f(bullet.body.body.velocity())));
                    }
                    return 1;
                },
                start,
                end);
    }
}
