package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.WorldManifold;
import org.joml.Vector2fc;

/** Which bodies stand on another. */
final class Footing {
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
            survey(body.body.getWorld(), gravity);
        }
        for (Contacts.Touch touch : body.touches.values()) {
            if (touch.survey == survey && (touch.standing == body || touch.bothStand)) {
                return true;
            }
        }
        return false;
    }

    /** Box2D's binding lists contacts only for the whole world, so all bodies are done at once. */
    private void survey(World world, Vector2fc gravity) {
        survey++;
        Vector2 down =
                gravity.lengthSquared() < 1e-9f ? new Vector2(0, 1) : new Vector2(gravity.x(), gravity.y()).nor();
        for (Contact contact : world.getContactList()) {
            WorldManifold manifold = contact.isTouching() && contact.isEnabled() ? contact.getWorldManifold() : null;
            int points = manifold == null ? 0 : manifold.getNumberOfContactPoints();
            if (manifold == null || points == 0) {
                continue;
            }
            float level = manifold.getNormal().dot(down);
            float gap = Math.min(manifold.getSeparations()[0], manifold.getSeparations()[points - 1]);
            RigidBody a = RigidBody.of(contact.getFixtureA());
            RigidBody b = RigidBody.of(contact.getFixtureB());
            Contacts.Touch touch = a.touches.get(b);
            if (touch != null && Math.abs(level) > LEAST_LEVEL && gap < HIGHEST_HOVER) {
                RigidBody upper = level > 0 ? a : b;
                touch.bothStand = touch.survey == survey && (touch.bothStand || touch.standing != upper);
                touch.standing = upper;
                touch.survey = survey;
            }
        }
    }
}
