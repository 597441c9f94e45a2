package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.log.Log;
import java.util.HashSet;
import java.util.Set;

/** Takes the solver through a step, and tells the game when there was too much to do. */
final class Stepper {
    private static final int VELOCITY_ITERATIONS = 8;
    private static final int POSITION_ITERATIONS = 3;
    private static final int MOST_ITERATIONS = 200;

    int velocityIterations = VELOCITY_ITERATIONS;
    int positionIterations = POSITION_ITERATIONS;
    private final Simulation simulation;
    private final HandlePool<RigidBody> bodies;
    private final RunawayGuard runawayGuard;
    private final Time time;
    private final Log log;
    private final Set<String> warnings = new HashSet<>();
    private boolean crowded;

    Stepper(Simulation simulation, HandlePool<RigidBody> bodies, Time time, Log log) {
        this.simulation = simulation;
        this.bodies = bodies;
        this.time = time;
        this.log = log;
        runawayGuard = new RunawayGuard(bodies, simulation, log);
    }

    void setIterations(int velocity, int position) {
        Check.range("velocity", velocity, 1, MOST_ITERATIONS);
        Check.range("position", position, 1, MOST_ITERATIONS);
        velocityIterations = velocity;
        positionIterations = position;
        simulation.contacts.budget.extraIterations =
                Math.max(0, velocity + position - VELOCITY_ITERATIONS - POSITION_ITERATIONS);
    }

    boolean hasRoom() {
        boolean wasCrowded = crowded;
        crowded = !simulation.contacts.crowdLimit.allowsStep(simulation.world())
                || !simulation.contacts.fastBodies.allowsStep((float) time.fixedStep());
        if (crowded && !wasCrowded) {
            log.error(
                    "too many bodies overlap, like more than 500 on one spot or 1,400 that rush through one; the world stands still until they are spread out, slowed or destroyed");
        }
        return !crowded;
    }

    void step(boolean hasJointsOrFixtures) {
        simulation.terrains.beforeStep(bodies);
        simulation.contacts.beforeStep(simulation.world(), (float) time.fixedStep());
        if (simulation.contacts.changedBodies.needsPairs) {
            simulation.contacts.changedBodies.needsPairs = false;
            simulation.world().findPairsInNextStep();
        }
        boolean mayRunAway = hasJointsOrFixtures || velocityIterations < VELOCITY_ITERATIONS;
        if (mayRunAway) {
            runawayGuard.beforeStep();
        }
        simulation.world().step((float) time.fixedStep(), velocityIterations, positionIterations);
        if (mayRunAway) {
            runawayGuard.afterStep();
        }
        simulation.contacts.afterStep(simulation.world());
        simulation.terrains.afterStep(bodies);
        warnOfShortcuts();
    }

    private void warnOfShortcuts() {
        if (simulation.contacts.pairs.refused > 0) {
            warnOnce(
                    "so many bodies overlap that some pass through each other; spread them out, or put them on layers that do not collide");
        }
        if (simulation.terrains.hasLeftOutEdges()) {
            warnOnce(
                    "a tile map's body has too many edges near the moving bodies, so some are left out; use simpler collision shapes");
        }
        if (simulation.contacts.budget.cutShort) {
            warnOnce(
                    "a physics step had too many impacts and was cut short, so fast bodies may pass through others; use fewer bullets or fast bodies in one place");
        }
    }

    private void warnOnce(String message) {
        if (warnings.add(message)) {
            log.warn(message);
        }
    }

    boolean allowsAnotherStep() {
        boolean spent = simulation.contacts.budget.isFrameSpent();
        if (spent) {
            warnOnce(
                    "physics has too much work for one frame, so fixed steps are dropped and the game slows down; use fewer bodies that touch");
        }
        return !spent;
    }

    void endRun() {
        warnings.clear();
        crowded = false;
    }
}
