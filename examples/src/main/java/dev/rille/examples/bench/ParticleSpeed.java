package dev.rille.examples.bench;

import java.io.IOException;

/** Particles, beside LÖVE. */
public final class ParticleSpeed {
    private ParticleSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BesideLove.compare("examples/bench/particles", false);
    }
}
