package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class TilemapBodyBindings {
    private TilemapBodyBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("tilemap-bodies", "Bodies for tile maps", "Bodies for tile maps.");
    }
}
