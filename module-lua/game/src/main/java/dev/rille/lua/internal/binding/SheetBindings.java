package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class SheetBindings {
    private SheetBindings() {}

    static Topic<Game> declare() {
        return new Topic<>("sheets", "Aseprite sheets", "Aseprite sheets.");
    }
}
