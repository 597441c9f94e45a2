package dev.rille.runtime.particle.internal;

/** The numbers from which a particle gets a random one. */
record Range(float least, float most) {
    /** Stands for infinity, with which nothing could be interpolated. */
    private static final double LARGEST = 1e9;

    static Range between(double a, double b) {
        return new Range((float) Math.min(Math.min(a, b), LARGEST), (float) Math.min(Math.max(a, b), LARGEST));
    }

    float pick(Dice dice) {
        return least + (most - least) * dice.next();
    }
}
