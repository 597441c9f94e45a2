package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector2fc;
import org.joml.Vector3f;

/**
 * Joints that cannot all hold, between very unequal masses, make Box2D's solver run away to NaN, which then spreads to
 * whatever touches. So can lopsided bodies, and too few iterations. This puts such bodies back
 * to where they were before the step, and breaks their joints.
 */
final class RunawayGuard {
    /** In metres or radians. No sound step moves a body this far. */
    private static final float LEAP = 1e5f;

    private final HandlePool<RigidBody> bodies;
    private final Simulation simulation;
    private final Log log;
    private final List<RigidBody> lost = new ArrayList<>();
    private final Consumer<RigidBody> noteIfLost = this::noteIfLost;

    RunawayGuard(HandlePool<RigidBody> bodies, Simulation simulation, Log log) {
        this.bodies = bodies;
        this.simulation = simulation;
        this.log = log;
    }

    void beforeStep() {
        bodies.forEach(body -> {
            Vector2fc position = body.body.position();
            body.poseBeforeStep.set(position.x(), position.y(), body.body.angle());
        });
    }

    private static boolean hasRunAway(RigidBody rigid) {
        SolverBody<Collider> body = rigid.body;
        Vector3f before = rigid.poseBeforeStep;
        float leap = body.position().distance(before.x, before.y) + Math.abs(body.angle() - before.z);
        return !(leap < LEAP) || !Float.isFinite(body.velocity().lengthSquared() + body.spin());
    }

    private void noteIfLost(RigidBody body) {
        if (hasRunAway(body)) {
            lost.add(body);
        }
    }

    void afterStep() {
        lost.clear();
        bodies.forEach(noteIfLost);
        if (lost.isEmpty()) {
            return;
        }
        boolean jointed = lost.stream().anyMatch(body -> !body.joints.isEmpty());
        for (RigidBody body : lost) {
            body.breakJoints(joint -> true);
            body.forEachPart(simulation.contacts::forget);
            // This drops its contacts, which remember their last impulses.
            body.body.setActive(false);
            body.body.setTransform(body.poseBeforeStep.x, body.poseBeforeStep.y, body.poseBeforeStep.z);
            stop(body.body);
            body.moved();
        }
        lost.forEach(body -> body.body.setActive(true));
        simulation.world().ground().setTransform(0, 0, 0);
        stop(simulation.world().ground());
        // NaN spreads to static bodies too, and so to the ones that hold a terrain's edges.
        simulation.terrains.all.forEach(Terrain::followBody);
        log.warn(
                jointed
                        ? "joints that could not hold were broken, and " + lost.size()
                                + " bodies stopped; join bodies that are near each other and of like mass"
                        : "physics became unstable, so " + lost.size()
                                + " bodies were stopped; use bodies of like size and mass");
    }

    /** Unlike setting the velocity, this also works on a static body. */
    private static void stop(SolverBody<Collider> body) {
        body.setAwake(false);
        body.setAwake(true);
    }
}
