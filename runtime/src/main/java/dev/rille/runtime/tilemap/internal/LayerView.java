package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.GridInfo;
import dev.rille.runtime.tilemap.LayerInfo;
import dev.rille.runtime.tilemap.internal.data.Layer;
import java.util.Map;

/** A layer as a game sees it, with the settings that it had when the game asked. */
record LayerView(MapLayer layer, boolean isVisible, float opacity) implements LayerInfo {
    static LayerInfo of(MapLayer layer) {
        return new LayerView(layer, layer.isVisible(), layer.opacity());
    }

    @Override
    public int index() {
        return layer.index();
    }

    @Override
    public String name() {
        return layer.name();
    }

    @Override
    public String path() {
        return layer.path();
    }

    @Override
    public Kind kind() {
        Layer data = layer.data();
        if (data instanceof Layer.Tiles) {
            return Kind.TILES;
        }
        return data instanceof Layer.Objects ? Kind.OBJECTS : data instanceof Layer.Group ? Kind.GROUP : Kind.IMAGE;
    }

    @Override
    public String type() {
        return layer.data().settings().type();
    }

    @Override
    public GridInfo grid() {
        return GridView.of(layer.lattice(), layer.area());
    }

    @Override
    public Map<String, Object> properties() {
        return PropertyCopies.of(layer.data().settings().properties());
    }
}
