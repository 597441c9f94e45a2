package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class FixtureBindings {
    private FixtureBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("fixtures", "Fixtures", "Fixtures.");
    }
}
