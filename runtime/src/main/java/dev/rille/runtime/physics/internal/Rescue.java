package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.log.Log;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/**
 * Joints that cannot all hold, between very unequal masses, make Box2D's solver run away to NaN, which then spreads to
 * whatever touches. This puts such bodies back to where they were before the step, and breaks their joints.
 */
final class Rescue {
    /** In metres or radians. No sound step moves a body this far. */
    private static final float LEAP = 1e5f;

    private final HandlePool<RigidBody> bodies;
    private final Space space;
    private final Log log;

    Rescue(HandlePool<RigidBody> bodies, Space space, Log log) {
        this.bodies = bodies;
        this.space = space;
        this.log = log;
    }

    void beforeStep() {
        bodies.forEach(body -> {
            Vector2 position = body.body.getPosition();
            body.poseBeforeStep.set(position.x, position.y, body.body.getAngle());
        });
    }

    private static boolean hasRunAway(RigidBody rigid) {
        Body body = rigid.body;
        Vector3f before = rigid.poseBeforeStep;
        float leap = body.getPosition().dst(before.x, before.y) + Math.abs(body.getAngle() - before.z);
        return !(leap < LEAP) || !Float.isFinite(body.getLinearVelocity().len2() + body.getAngularVelocity());
    }

    void afterStep() {
        List<RigidBody> lost = new ArrayList<>();
        bodies.forEach(body -> {
            if (hasRunAway(body)) {
                lost.add(body);
            }
        });
        if (lost.isEmpty()) {
            return;
        }
        for (RigidBody body : lost) {
            body.breakLinks(link -> true);
            space.contacts.forget(body);
            // This drops its contacts, which remember their last impulses.
            body.body.setActive(false);
            body.body.setTransform(body.poseBeforeStep.x, body.poseBeforeStep.y, body.poseBeforeStep.z);
            stop(body.body);
            body.moved();
        }
        lost.forEach(body -> body.body.setActive(true));
        space.ground().setTransform(0, 0, 0);
        stop(space.ground());
        log.warn("joints that could not hold were broken, and " + lost.size()
                + " bodies stopped; join bodies that are near each other and of like mass");
    }

    /** Unlike setting the velocity, this also works on a static body. */
    private static void stop(Body body) {
        body.setAwake(false);
        body.setAwake(true);
    }
}
