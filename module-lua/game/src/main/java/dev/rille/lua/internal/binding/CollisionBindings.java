package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class CollisionBindings {
    private CollisionBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("collision", "Collision tests", "Collision tests.");
    }
}
