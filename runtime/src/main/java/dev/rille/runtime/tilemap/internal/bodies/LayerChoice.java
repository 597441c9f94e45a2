package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Tilemap;
import org.jspecify.annotations.Nullable;

/** Finds a layer again in each version of a map: by its name, or by its index if it has no name of its own. */
record LayerChoice(@Nullable String name, int index) {
    @Nullable
    MapLayer find(Tilemap map) {
        if (name != null) {
            return map.findLayer(name);
        }
        return index >= 0 && index < map.layers().size() ? map.layers().get(index) : null;
    }

    String label() {
        return name == null ? Integer.toString(index) : "'" + name + "'";
    }
}
