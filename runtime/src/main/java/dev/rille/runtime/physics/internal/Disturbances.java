package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.physics.box2d.QueryCallback;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes sure that Box2D tests the pairs of a body that has changed. It tests a pair only while one of the two is awake
 * and not static, and it finds a moved body's new pairs only at the end of a step.
 */
final class Disturbances {
    /** The next step must begin by looking for new pairs. */
    boolean needsPairs;

    private final List<RigidBody> keptAwake = new ArrayList<>();
    private final List<RigidBody> changed = new ArrayList<>();
    private Traits source = new Traits();
    private final QueryCallback wake = fixture -> {
        RigidBody other = RigidBody.of(fixture);
        if (other.traits.type == BodyType.DYNAMIC && other.traits.meets(source)) {
            other.body.setAwake(true);
        }
        return true;
    };

    void add(RigidBody body) {
        if (!body.disturbed) {
            body.disturbed = true;
            changed.add(body);
        }
    }

    void remove(RigidBody body) {
        body.disturbed = false;
        // Taking each out at once would make destroying a new level quadratic.
        if (changed.size() > 2 * body.body.getWorld().getBodyCount()) {
            changed.removeIf(other -> !other.disturbed);
        }
    }

    void beforeStep() {
        for (int i = 0; i < changed.size(); i++) {
            RigidBody body = changed.get(i);
            if (body.disturbed) {
                body.disturbed = false;
                disturb(body);
            }
        }
        changed.clear();
    }

    private void disturb(RigidBody body) {
        needsPairs |= body.traits.type == BodyType.STATIC || body.traits.sensor;
        if (body.traits.type == BodyType.STATIC) {
            source = body.traits;
            body.queryBounds(wake);
        } else if (body.body.isSleepingAllowed()) {
            body.body.setSleepingAllowed(false);
            keptAwake.add(body);
        }
    }

    void afterStep() {
        for (int i = 0; i < keptAwake.size(); i++) {
            keptAwake.get(i).body.setSleepingAllowed(true);
        }
        keptAwake.clear();
    }
}
