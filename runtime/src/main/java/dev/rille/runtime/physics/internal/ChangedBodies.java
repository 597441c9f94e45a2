package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes sure that Box2D tests the pairs of a body that has changed. It tests a pair only while one of the two is awake
 * and not static, and it finds a moved body's new pairs only at the end of a step.
 */
final class ChangedBodies {
    /** The next step must begin by looking for new pairs. */
    boolean needsPairs;

    private final List<RigidBody> keptAwake = new ArrayList<>();
    private final List<RigidBody> waiting = new ArrayList<>();
    private BodySettings source = new BodySettings();
    private final Predicate<Collider> wake = this::wakeIfItMeets;
    private final Consumer<Part> disturbPart = this::disturb;

    void add(RigidBody body) {
        if (!body.changed) {
            body.changed = true;
            waiting.add(body);
        }
    }

    void remove(RigidBody body) {
        body.changed = false;
        // Taking each out at once would make destroying a new level quadratic.
        if (waiting.size() > 2 * body.world.bodyCount()) {
            waiting.removeIf(other -> !other.changed);
        }
    }

    void beforeStep() {
        for (int i = 0; i < waiting.size(); i++) {
            RigidBody body = waiting.get(i);
            if (body.changed) {
                body.changed = false;
                disturb(body);
            }
        }
        waiting.clear();
    }

    private void disturb(RigidBody body) {
        body.forEachPart(disturbPart);
        if (body.settings.type != BodyType.STATIC && body.body.allowsSleep()) {
            body.body.setAllowsSleep(false);
            keptAwake.add(body);
        }
    }

    private void disturb(Part part) {
        needsPairs |= part.settings.type == BodyType.STATIC || part.settings.sensor;
        if (part.settings.type == BodyType.STATIC) {
            source = part.settings;
            part.queryBounds(wake);
        }
    }

    private boolean wakeIfItMeets(Collider collider) {
        BodySettings other = collider.part.settings;
        if (other.type == BodyType.DYNAMIC && other.meets(source)) {
            collider.body.body.setAwake(true);
        }
        return true;
    }

    void afterStep() {
        for (int i = 0; i < keptAwake.size(); i++) {
            keptAwake.get(i).body.setAllowsSleep(true);
        }
        keptAwake.clear();
    }
}
