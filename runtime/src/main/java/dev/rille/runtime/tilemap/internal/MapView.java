package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.tilemap.GridInfo;
import dev.rille.runtime.tilemap.MapInfo;
import dev.rille.runtime.tilemap.internal.data.MapData;
import java.util.List;
import java.util.Map;

/** A whole map as a game sees it. */
record MapView(MapContents contents, List<String> levels) implements MapInfo {
    @Override
    public String name() {
        return contents.data.name();
    }

    @Override
    public String type() {
        return contents.data.type();
    }

    @Override
    public GridInfo grid() {
        return GridView.of(contents.ground.lattice(), contents.area());
    }

    @Override
    public int worldX() {
        MapData.LevelPlace level = contents.data.level();
        return level == null ? (int) contents.originX : level.x();
    }

    @Override
    public int worldY() {
        MapData.LevelPlace level = contents.data.level();
        return level == null ? (int) contents.originY : level.y();
    }

    @Override
    public long background() {
        return HandleBits.colorValue(contents.data.background());
    }

    @Override
    public Map<String, Object> properties() {
        return PropertyCopies.of(contents.data.properties());
    }
}
