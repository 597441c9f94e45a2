package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class ParticleBindings {
    private ParticleBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("particles", "Particles", "Particles.");
    }
}
