package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.internal.solver.Solver;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The solver's world, and its settings. It is made with the first body, so a game without physics loads no solver. */
final class Simulation implements AutoCloseable {
    final Units units = new Units();
    final Contacts contacts = new Contacts(units);
    final Terrains terrains = new Terrains();
    /** In pixels. */
    final Vector2f gravity = new Vector2f(0, 981);

    boolean allowsSleep = true;
    private final Solver solver;
    private @Nullable SolverWorld<Collider> world;

    Simulation(Solver solver) {
        this.solver = solver;
    }

    boolean exists() {
        return world != null;
    }

    SolverWorld<Collider> world() {
        if (world == null) {
            world = solver.newWorld(contacts, contacts.pairs);
            applyGravity();
        }
        return world;
    }

    void applyGravity() {
        if (world != null) {
            world.setGravity(units.point(gravity.x, gravity.y));
        }
    }

    @Override
    public void close() {
        if (world != null) {
            world.close();
            world = null;
        }
    }
}
