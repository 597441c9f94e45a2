package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import dev.rille.runtime.physics.internal.Terrain;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.Tilemap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ties a body to a layer of a map. */
final class MapBody {
    final Tilemap map;
    final Terrain terrain;
    private final LayerChoice choice;
    private final Selection selection;
    private final Log log;
    /** Null until the terrain has asked about the map's current version. */
    private @Nullable LayerSources sources;

    MapBody(
            Tilemap map,
            LayerChoice choice,
            Selection selection,
            PhysicsWorld physics,
            Log log,
            Consumer<MapBody> onRelease) {
        this.map = map;
        this.choice = choice;
        this.selection = selection;
        this.log = log;
        terrain = physics.createTerrain(this::readMap, () -> onRelease.accept(this));
    }

    private LayerSources readMap() {
        MapLayer layer = map.isStandIn() ? null : choice.find(map);
        if (layer == null && !map.isStandIn()) {
            log.warn("a tile map no longer has the layer " + choice.label() + ", so that layer's body is empty");
        }
        sources = new LayerSources(map, layer == null ? List.of() : map.within(layer), selection);
        return sources;
    }

    void cellChanged(MapLayer layer, int column, int row) {
        CellSource cells = sources == null ? null : sources.cellsOf(layer);
        if (cells != null) {
            terrain.change(cells.reachOf(column, row));
        }
    }

    void mapReplaced() {
        sources = null;
        terrain.reset();
    }
}
