package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TilemapBodies;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.TilemapListener;
import dev.rille.runtime.tilemap.internal.TilemapStore;
import dev.rille.runtime.tilemap.internal.data.Layer;
import java.util.ArrayList;
import java.util.List;

/** Creates the bodies of maps, and passes the maps' changes on to them. */
public final class TilemapBodyStore implements TilemapBodies, TilemapListener {
    private final TilemapStore tilemaps;
    private final PhysicsWorld physics;
    private final Log log;
    private final List<MapBody> bodies = new ArrayList<>();

    public TilemapBodyStore(TilemapStore tilemaps, PhysicsWorld physics, Log log) {
        this.tilemaps = tilemaps;
        this.physics = physics;
        this.log = log;
        tilemaps.addListener(this);
    }

    @Override
    public long create(long map, String layer, SolidTiles solid) {
        Tilemap tilemap = tilemaps.get(map);
        return add(tilemap, tilemap.layer(layer), new LayerChoice(layer, -1), solid);
    }

    @Override
    public long create(long map, int index, SolidTiles solid) {
        Tilemap tilemap = tilemaps.get(map);
        MapLayer layer = tilemap.layer(index);
        boolean hasOwnName = !tilemap.isStandIn() && tilemap.findLayer(layer.path()) == layer;
        return add(tilemap, layer, new LayerChoice(hasOwnName ? layer.path() : null, index), solid);
    }

    private long add(Tilemap map, MapLayer layer, LayerChoice choice, SolidTiles solid) {
        if (!map.isStandIn() && layer.data() instanceof Layer.Picture) {
            throw new ArgumentException(
                    "layer", "'" + layer.path() + "' is an image layer, which has no tiles or objects");
        }
        Selection selection = new Selection(solid);
        selection.check(map, layer, log);
        MapBody body = new MapBody(map, choice, selection, physics, log, bodies::remove);
        bodies.add(body);
        return body.terrain.handle();
    }

    @Override
    public void cellChanged(Tilemap map, MapLayer layer, int column, int row) {
        for (int i = 0; i < bodies.size(); i++) {
            if (bodies.get(i).map == map) {
                bodies.get(i).cellChanged(layer, column, row);
            }
        }
    }

    @Override
    public void replaced(Tilemap map) {
        bodies.stream().filter(body -> body.map == map).forEach(MapBody::mapReplaced);
    }

    @Override
    public void destroyed(Tilemap map) {
        bodies.stream().filter(body -> body.map == map).toList().forEach(body -> physics.destroyIfLive(body.terrain));
    }
}
