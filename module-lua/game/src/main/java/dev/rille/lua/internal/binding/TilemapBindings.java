package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class TilemapBindings {
    private TilemapBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("tilemaps", "Tile maps", "Tile maps.");
    }
}
