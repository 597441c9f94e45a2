package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.internal.Swarm.*;
import static dev.rille.runtime.particle.internal.Swarm.CENTRE_Z;
import static dev.rille.runtime.particle.internal.Swarm.VELOCITY_Z;
import static dev.rille.runtime.particle.internal.Swarm.Z;

/** Moves one particle. Gravity and drag have a closed form, so the path under them is the same at any frame rate. */
final class Motion {
    /** Radial and tangential acceleration turn with the particle, so they need steps. One frame at 60 Hz is one step. */
    private static final float STEPS_PER_SECOND = 50;

    /** Bounds the work after a stall. */
    private static final int MOST_STEPS = 32;

    /** Below this drag in one step, a short series is as exact as a float. */
    private static final float SERIES_LIMIT = 0.125f;

    private Motion() {}

    static void move(float[] all, int at, float dt, float gravityX, float gravityY) {
        if (all[at + RADIAL] == 0 && all[at + TANGENTIAL] == 0) {
            accelerate(all, at, dt, gravityX, gravityY);
            return;
        }
        int steps = steps(dt);
        float step = steps == 1 ? dt : dt / steps;
        for (int i = 0; i < steps; i++) {
            swirl(all, at, step, gravityX, gravityY);
        }
    }

    private static int steps(float dt) {
        return 1 + (int) Math.min(dt * STEPS_PER_SECOND, MOST_STEPS - 1);
    }

    /** Tangential acceleration goes round the vertical through the centre, clockwise seen from above. */
    static void move3d(float[] all, int at, float dt, float gravityX, float gravityY, float gravityZ) {
        if (all[at + RADIAL] == 0 && all[at + TANGENTIAL] == 0) {
            accelerate3d(all, at, dt, gravityX, gravityY, gravityZ);
            return;
        }
        int steps = steps(dt);
        float step = dt / steps;
        for (int i = 0; i < steps; i++) {
            float dx = all[at + X] - all[at + CENTRE_X] + all[at + VELOCITY_X] * (step / 2);
            float dy = all[at + Y] - all[at + CENTRE_Y] + all[at + VELOCITY_Y] * (step / 2);
            float dz = all[at + Z] - all[at + CENTRE_Z] + all[at + VELOCITY_Z] * (step / 2);
            float radial = all[at + RADIAL] * toUnit(dx * dx + dy * dy + dz * dz);
            float tangential = all[at + TANGENTIAL] * toUnit(dx * dx + dz * dz);
            accelerate3d(
                    all,
                    at,
                    step,
                    gravityX + radial * dx - tangential * dz,
                    gravityY + radial * dy,
                    gravityZ + radial * dz + tangential * dx);
        }
    }

    private static float toUnit(float square) {
        return square > 0 ? 1 / (float) Math.sqrt(square) : 0;
    }

    /** Takes the direction from the middle of the step, so that an orbit keeps its radius. */
    private static void swirl(float[] all, int at, float dt, float gravityX, float gravityY) {
        float dx = all[at + X] - all[at + CENTRE_X] + all[at + VELOCITY_X] * (dt / 2);
        float dy = all[at + Y] - all[at + CENTRE_Y] + all[at + VELOCITY_Y] * (dt / 2);
        float toUnit = toUnit(dx * dx + dy * dy);
        float radial = all[at + RADIAL] * toUnit;
        float tangential = all[at + TANGENTIAL] * toUnit;
        accelerate(all, at, dt, gravityX + radial * dx - tangential * dy, gravityY + radial * dy + tangential * dx);
    }

    private static void accelerate(float[] all, int at, float dt, float ax, float ay) {
        float drag = all[at + DRAG];
        accelerateAxis(all, at + X, at + VELOCITY_X, dt, drag, ax);
        accelerateAxis(all, at + Y, at + VELOCITY_Y, dt, drag, ay);
    }

    private static void accelerate3d(float[] all, int at, float dt, float ax, float ay, float az) {
        accelerate(all, at, dt, ax, ay);
        accelerateAxis(all, at + Z, at + VELOCITY_Z, dt, all[at + DRAG], az);
    }

    /** Solves v' = a - drag * v. It takes the places of the position and the velocity. */
    private static void accelerateAxis(float[] all, int position, int velocity, float dt, float drag, float a) {
        float z = drag * dt;
        if (z >= SERIES_LIMIT) {
            brake(all, position, velocity, dt, drag, a);
            return;
        }
        // (z - 1 + exp(-z)) / z^2
        float bend = 1 / 2f - z * (1 / 6f - z * (1 / 24f - z * (1 / 120f)));
        float v = all[velocity];
        float gain = (a - drag * v) * dt;
        all[position] += (v + gain * bend) * dt;
        all[velocity] = v + gain * (1 - z * bend);
    }

    /** The same for strong drag: the velocity decays towards the terminal one. */
    private static void brake(float[] all, int position, int velocity, float dt, float drag, float a) {
        float left = (float) Math.exp(-drag * dt);
        float terminal = a / drag;
        float excess = all[velocity] - terminal;
        all[position] += terminal * dt + excess * (1 - left) / drag;
        all[velocity] = terminal + excess * left;
    }
}
