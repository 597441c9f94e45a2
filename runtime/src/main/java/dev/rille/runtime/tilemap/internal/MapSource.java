package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.MapData;
import java.util.List;

/** What a map is made from. */
interface MapSource extends Resource {
    /** Returns the same object until a file is reloaded. */
    MapData data();

    List<Image> images();

    /** The names of the levels in its file. */
    List<String> levels();

    /** The map's file, or "" for a map that was made in code. */
    @Override
    String path();

    /** False while a stand-in takes the place of the tiles, so that any number may be right. */
    default boolean knowsItsTiles() {
        return !isStandIn();
    }
}
