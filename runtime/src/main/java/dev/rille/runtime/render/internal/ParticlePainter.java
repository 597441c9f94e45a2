package dev.rille.runtime.render.internal;

import dev.rille.runtime.particle.internal.ParticleStore;

final class ParticlePainter {
    ParticlePainter(ParticleStore particles, Batch2d batch, State2d state) {}

    void paint(long particles, float x, float y, int color) {}
}
