package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.MapTile;
import java.util.List;
import java.util.Map;

/** A tile as a game sees it. */
record TileView(TileInfo tile, int id) implements MapTile {
    @Override
    public String tileset() {
        return tile.tileset().name();
    }

    @Override
    public String type() {
        return tile.data().type();
    }

    @Override
    public int width() {
        return tile.image().width();
    }

    @Override
    public int height() {
        return tile.image().height();
    }

    @Override
    public List<MapObject> shapes() {
        return tile.data().shapes().stream().<MapObject>map(ObjectView::inTile).toList();
    }

    @Override
    public Map<String, Object> properties() {
        return PropertyCopies.of(tile.data().properties());
    }
}
