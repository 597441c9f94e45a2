package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.Manifold;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Which bodies stand on another. */
final class GroundCheck {
    /** The cosine of 60 degrees. */
    static final float LEAST_LEVEL = 0.5f;

    /** In metres. Box2D finds contacts before it moves the bodies, so one that has jumped still has its contact. */
    static final float HIGHEST_HOVER = 0.02f;

    private final Simulation simulation;
    private final GroundProbe probe;
    private final Vector2f down = new Vector2f();
    /** The step whose contacts were last looked at. */
    private long survey = -1;

    GroundCheck(Simulation simulation, Predicate<Part> isLive) {
        this.simulation = simulation;
        probe = new GroundProbe(simulation.terrains, isLive);
    }

    boolean isGrounded(RigidBody body) {
        if (body.displacedBefore == simulation.contacts.step) {
            return probe.stands(body, down());
        }
        for (int i = 0; i < body.parts.size(); i++) {
            if (stands(body.parts.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean stands(Part part) {
        if (survey != simulation.contacts.step && !part.touches.isEmpty()) {
            survey = simulation.contacts.step;
            survey(part.body.world, down());
        }
        for (Touch touch : part.touches.values()) {
            if (touch.survey == survey && (touch.standing == part || touch.bothStand)) {
                return true;
            }
        }
        return false;
    }

    private Vector2fc down() {
        return simulation.gravity.lengthSquared() < 1e-9f
                ? down.set(0, 1)
                : Vectors.normalize(down.set(simulation.gravity));
    }

    /** The solver lists contacts only for the whole world, so all bodies are done at once. */
    private void survey(SolverWorld<Collider> world, Vector2fc downward) {
        for (Contact<Collider> contact : world.contacts()) {
            Manifold manifold = contact.isTouching() && contact.isEnabled() ? contact.manifold() : null;
            if (manifold == null || manifold.points == 0) {
                continue;
            }
            float level = manifold.normal.dot(downward);
            Part a = contact.first().part;
            Part b = contact.second().part;
            Touch touch = a.touches.get(b);
            if (touch != null && Math.abs(level) > LEAST_LEVEL && manifold.gap < HIGHEST_HOVER) {
                Part upper = level > 0 ? a : b;
                touch.bothStand = touch.survey == survey && (touch.bothStand || touch.standing != upper);
                touch.standing = upper;
                touch.survey = survey;
            }
        }
    }
}
