package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import dev.rille.runtime.tilemap.TilemapBodies;
import dev.rille.runtime.tilemap.internal.TilemapStore;

public final class TilemapBodyStore implements TilemapBodies {
    public TilemapBodyStore(TilemapStore tilemaps, PhysicsWorld physics, Log log) {}
}
