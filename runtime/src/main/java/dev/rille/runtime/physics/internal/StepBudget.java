package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of steps, and cuts a step short that has too much. The unit is one look at a contact, of roughly ten
 * nanoseconds. A clock would make a replay differ.
 *
 * <p>Box2D ends a step by solving the impacts of fast bodies one at a time, and looks at every contact for each.
 */
final class StepBudget {
    private static final long CONTACT_UPDATE = 60;
    private static final long TIME_OF_IMPACT = 250;
    private static final long KEPT_PAIR = 20;
    /** For each iteration of the solver beyond the default number. */
    private static final long EXTRA_ITERATION = 2;

    private static final long REFUSED_PAIR = 50;
    /** After this, bullets are treated as other bodies for the rest of the step. */
    private static final long FOR_BULLETS = 10_000_000;
    /** After this, no more impacts are solved in the step. */
    private static final long FOR_IMPACTS = 100_000_000;

    private static final long FOR_A_FRAME = 40_000_000;

    /** Some impact was left out of the last step. */
    boolean cutShort;

    int extraIterations;

    /** The frame has more fixed steps to come, which the work so far may drop. */
    boolean stepsFollow;

    private @Nullable SolverWorld<Collider> world;
    private long ofImpacts;
    private long ofFrame;
    private long nextCut;
    private int updates;
    private boolean solvedOnce;

    void beginFrame() {
        ofFrame = 0;
    }

    boolean isFrameSpent() {
        return ofFrame > FOR_A_FRAME;
    }

    void beforeStep(SolverWorld<Collider> stepped) {
        world = stepped;
        ofImpacts = 0;
        nextCut = FOR_BULLETS;
        updates = 0;
        solvedOnce = false;
        cutShort = false;
    }

    void afterStep(long pairs, long refusedPairs) {
        ofFrame += ofImpacts + pairs * (KEPT_PAIR + extraIterations * EXTRA_ITERATION) + refusedPairs * REFUSED_PAIR;
    }

    boolean hasSolved() {
        return solvedOnce;
    }

    /** Before the step's own solving, only the frame's work depends on how many updates there are beyond the first. */
    boolean countsUpdates() {
        return stepsFollow || solvedOnce || updates == 0;
    }

    boolean awaitsSolving() {
        return updates > 0;
    }

    void contactUpdated() {
        updates++;
        ofFrame += CONTACT_UPDATE;
    }

    /** The step's own solving comes first. Each later run of updates and solving is one impact. */
    void contactSolved() {
        if (updates == 0 || world == null) {
            return;
        }
        if (solvedOnce) {
            long contacts = world.contactCount();
            // Box2D works out anew when each contact of the two bodies will hit.
            ofImpacts += contacts
                    + (updates + 4 * contacts / world.bodyCount()) * TIME_OF_IMPACT
                    + EXTRA_ITERATION * updates * extraIterations;
        }
        solvedOnce = true;
        updates = 0;
        if (ofImpacts > nextCut) {
            cut(world, ofImpacts > FOR_IMPACTS);
        }
    }

    /** Box2D skips a disabled contact, and enables it again in the next step. Later impacts can make new ones. */
    private void cut(SolverWorld<Collider> world, boolean all) {
        nextCut = ofImpacts + FOR_BULLETS / 2;
        for (Contact<Collider> contact : world.contacts()) {
            RigidBody a = contact.first().body;
            RigidBody b = contact.second().body;
            boolean dynamic = a.settings.type == BodyType.DYNAMIC && b.settings.type == BodyType.DYNAMIC;
            if ((dynamic ? a.settings.bullet || b.settings.bullet : all) && (isMoving(a) || isMoving(b))) {
                contact.setEnabled(false);
                cutShort = true;
            }
        }
    }

    private static boolean isMoving(RigidBody body) {
        return body.settings.type != BodyType.STATIC && body.body.isAwake();
    }
}
