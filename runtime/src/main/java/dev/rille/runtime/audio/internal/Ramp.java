package dev.rille.runtime.audio.internal;

/** A level that moves to its target in a straight line. */
final class Ramp {
    float level = 1;
    private float target = 1;
    private double secondsLeft;

    void copy(Ramp other) {
        level = other.level;
        target = other.target;
        secondsLeft = other.secondsLeft;
    }

    void head(float to, float seconds) {
        target = to;
        secondsLeft = seconds;
        advance(0);
    }

    void advance(double dt) {
        level = dt >= secondsLeft - 1e-9 ? target : level + (float) ((target - level) * dt / secondsLeft);
        secondsLeft = Math.max(0, secondsLeft - dt);
    }
}
