package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.internal.Swarm.*;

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
        int steps = 1 + (int) Math.min(dt * STEPS_PER_SECOND, MOST_STEPS - 1);
        float step = steps == 1 ? dt : dt / steps;
        for (int i = 0; i < steps; i++) {
            swirl(all, at, step, gravityX, gravityY);
        }
    }

    /** Takes the direction from the middle of the step, so that an orbit keeps its radius. */
    private static void swirl(float[] all, int at, float dt, float gravityX, float gravityY) {
        float dx = all[at + X] - all[at + CENTRE_X] + all[at + VELOCITY_X] * (dt / 2);
        float dy = all[at + Y] - all[at + CENTRE_Y] + all[at + VELOCITY_Y] * (dt / 2);
        float square = dx * dx + dy * dy;
        float toUnit = square > 0 ? 1 / (float) Math.sqrt(square) : 0;
        float radial = all[at + RADIAL] * toUnit;
        float tangential = all[at + TANGENTIAL] * toUnit;
        accelerate(all, at, dt, gravityX + radial * dx - tangential * dy, gravityY + radial * dy + tangential * dx);
    }

    /** Solves v' = a - drag * v. */
    private static void accelerate(float[] all, int at, float dt, float ax, float ay) {
        float drag = all[at + DRAG];
        float z = drag * dt;
        if (z >= SERIES_LIMIT) {
            brake(all, at, dt, ax, ay);
            return;
        }
        // (z - 1 + exp(-z)) / z^2
        float bend = 1 / 2f - z * (1 / 6f - z * (1 / 24f - z * (1 / 120f)));
        float vx = all[at + VELOCITY_X];
        float vy = all[at + VELOCITY_Y];
        float gainX = (ax - drag * vx) * dt;
        float gainY = (ay - drag * vy) * dt;
        all[at + X] += (vx + gainX * bend) * dt;
        all[at + Y] += (vy + gainY * bend) * dt;
        all[at + VELOCITY_X] = vx + gainX * (1 - z * bend);
        all[at + VELOCITY_Y] = vy + gainY * (1 - z * bend);
    }

    /** The same for strong drag: the velocity decays towards the terminal one. */
    private static void brake(float[] all, int at, float dt, float ax, float ay) {
        float drag = all[at + DRAG];
        float left = (float) Math.exp(-drag * dt);
        for (int axis = 0; axis < 2; axis++) {
            float terminal = (axis == 0 ? ax : ay) / drag;
            float excess = all[at + VELOCITY_X + axis] - terminal;
            all[at + X + axis] += terminal * dt + excess * (1 - left) / drag;
            all[at + VELOCITY_X + axis] = terminal + excess * left;
        }
    }
}
