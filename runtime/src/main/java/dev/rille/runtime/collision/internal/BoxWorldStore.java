package dev.rille.runtime.collision.internal;

import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.tilemap.internal.TilemapStore;

public final class BoxWorldStore implements BoxWorlds, Subject {
    public BoxWorldStore(HandleRegistry handles, TilemapStore tilemaps) {}
}
