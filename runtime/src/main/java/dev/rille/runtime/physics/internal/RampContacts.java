package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.World;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;

/** Contacts with the buried tip of a ramp. They are off for the solver, but must be on when Box2D looks for impacts. */
final class RampContacts {
    /** Two for each contact. */
    private final List<Fixture> fixtures = new ArrayList<>();

    void beforeStep() {
        fixtures.clear();
    }

    void add(Fixture first, Fixture second) {
        fixtures.add(first);
        fixtures.add(second);
    }

    /** Turns on those of the bodies that the solver has just finished with. */
    void afterSolving(Contact solved) {
        for (int i = fixtures.size() - 2; i >= 0; i -= 2) {
            RigidBody a = RigidBody.of(fixtures.get(i));
            RigidBody mover = a.traits.type == BodyType.STATIC ? RigidBody.of(fixtures.get(i + 1)) : a;
            if (mover == RigidBody.of(solved.getFixtureA()) || mover == RigidBody.of(solved.getFixtureB())) {
                enable(mover.body.getWorld(), fixtures.remove(i), fixtures.remove(i));
            }
        }
    }

    private static void enable(World world, Fixture first, Fixture second) {
        for (Contact contact : world.getContactList()) {
            if (contact.getFixtureA() == first && contact.getFixtureB() == second) {
                contact.setEnabled(true);
            }
        }
    }
}
