package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class BoxWorldBindings {
    private BoxWorldBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("box-worlds", "Box worlds", "Box worlds.");
    }
}
