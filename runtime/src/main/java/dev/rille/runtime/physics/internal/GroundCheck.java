package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.Manifold;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Which bodies stand on another. */
final class GroundCheck {
    /** The cosine of 60 degrees. */
    static final float LEAST_LEVEL = 0.5f;

    /** In metres. Box2D finds contacts before it moves the bodies, so one that has jumped still has its contact. */
    private static final float HIGHEST_HOVER = 0.02f;

    private boolean known;
    private long survey;

    void beforeStep() {
        known = false;
    }

    boolean isGrounded(RigidBody body, Vector2fc gravity) {
        if (!known && !body.touches.isEmpty()) {
            known = true;
            survey(body.world, gravity);
        }
        for (Contacts.Touch touch : body.touches.values()) {
            if (touch.survey == survey && (touch.standing == body || touch.bothStand)) {
                return true;
            }
        }
        return false;
    }

    /** The solver lists contacts only for the whole world, so all bodies are done at once. */
    private void survey(SolverWorld<Collider> world, Vector2fc gravity) {
        survey++;
        Vector2f down = gravity.lengthSquared() < 1e-9f ? new Vector2f(0, 1) : Vectors.normalize(new Vector2f(gravity));
        for (Contact<Collider> contact : world.contacts()) {
            Manifold manifold = contact.isTouching() && contact.isEnabled() ? contact.manifold() : null;
            if (manifold == null || manifold.points == 0) {
                continue;
            }
            float level = manifold.normal.dot(down);
            RigidBody a = contact.first().body;
            RigidBody b = contact.second().body;
            Contacts.Touch touch = a.touches.get(b);
            if (touch != null && Math.abs(level) > LEAST_LEVEL && manifold.gap < HIGHEST_HOVER) {
                RigidBody upper = level > 0 ? a : b;
                touch.bothStand = touch.survey == survey && (touch.bothStand || touch.standing != upper);
                touch.standing = upper;
                touch.survey = survey;
            }
        }
    }
}
