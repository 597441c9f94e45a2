package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.ArrayList;
import java.util.List;

/** Contacts with the buried tip of a ramp. They are off for the solver, but must be on when Box2D looks for impacts. */
final class RampContacts {
    /** Two for each contact. */
    private final List<Collider> colliders = new ArrayList<>();

    void beforeStep() {
        colliders.clear();
    }

    boolean isEmpty() {
        return colliders.isEmpty();
    }

    void add(Collider first, Collider second) {
        colliders.add(first);
        colliders.add(second);
    }

    /** Turns on those of the bodies that the solver has just finished with. */
    void afterSolving(Contact<Collider> solved) {
        for (int i = colliders.size() - 2; i >= 0; i -= 2) {
            RigidBody a = colliders.get(i).body;
            RigidBody mover = a.settings.type == BodyType.STATIC ? colliders.get(i + 1).body : a;
            if (mover == solved.first().body || mover == solved.second().body) {
                enable(mover.world, colliders.remove(i), colliders.remove(i));
            }
        }
    }

    private static void enable(SolverWorld<Collider> world, Collider first, Collider second) {
        for (Contact<Collider> contact : world.contacts()) {
            if (contact.first() == first && contact.second() == second) {
                contact.setEnabled(true);
            }
        }
    }
}
