package dev.rille.runtime.tilemap.internal;

import static java.util.Objects.requireNonNullElse;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.MapData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a tile map's handle refers to. */
public final class Tilemap implements Resource {
    private static final int NAMES_SHOWN = 12;

    long handle;
    /** Whether it was reloaded, and the event is still to come. */
    boolean owesEvent;

    final MapSource source;
    private final List<TilemapListener> listeners;
    private MapContents contents;
    private boolean wasStandIn;
    private @Nullable TextureFilter filter;

    Tilemap(MapSource source, List<TilemapListener> listeners) {
        this.source = source;
        this.listeners = listeners;
        contents = new MapContents(source.data(), null);
        wasStandIn = source.isStandIn();
    }

    /** Takes up the latest version of its file. */
    @SuppressWarnings("ReferenceEquality") // Another object means a reload.
    Tilemap upToDate() {
        if (source.data() != contents.data) {
            MapContents fresh = new MapContents(source.data(), wasStandIn ? null : contents);
            wasStandIn = source.isStandIn();
            fresh.takeChangesOf(contents);
            owesEvent = true;
            replace(fresh);
        }
        return this;
    }

    void reset() {
        replace(new MapContents(source.data(), contents));
    }

    private void replace(MapContents fresh) {
        contents = fresh;
        if (filter != null) {
            setFilter(filter);
        }
        listeners.forEach(listener -> listener.replaced(this));
    }

    void setFilter(TextureFilter changed) {
        filter = changed;
        source.images().forEach(image -> image.setFilter(changed));
    }

    TextureFilter filter() {
        List<Image> images = source.images();
        return images.isEmpty()
                ? requireNonNullElse(filter, TextureFilter.POINT)
                : images.get(0).filter();
    }

    /** Returns what undoes the changes to cells and layers from now on. */
    Runnable save() {
        MapContents saved = contents;
        TextureFilter savedFilter = filter;
        List<Runnable> undo = new ArrayList<>();
        for (MapLayer layer : saved.layers) {
            boolean visible = layer.visible;
            float opacity = layer.opacity;
            undo.add(() -> {
                layer.visible = visible;
                layer.opacity = opacity;
            });
            undo.add(layer.tiles.save());
            if (layer.intGrid != null) {
                undo.add(layer.intGrid.save());
            }
        }
        source.images().forEach(image -> {
            TextureFilter before = image.filter();
            undo.add(() -> image.setFilter(before));
        });
        return () -> {
            undo.forEach(Runnable::run);
            filter = savedFilter;
            replace(saved);
        };
    }

    void announceChange(MapLayer layer, int column, int row) {
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).cellChanged(this, layer, column, row);
        }
    }

    MapContents contents() {
        return contents;
    }

    public MapData data() {
        return contents.data;
    }

    /** The editor's coordinates of the picture. */
    public PixelArea picture() {
        return contents.picture;
    }

    /** The editor's coordinates of the game's 0, 0. */
    public double originX() {
        return contents.originX;
    }

    public double originY() {
        return contents.originY;
    }

    /** From the bottom to the top, with a group before the layers in it. */
    public List<MapLayer> layers() {
        return contents.layers;
    }

    /** A layer, and those in it if it is a group. */
    public List<MapLayer> within(MapLayer layer) {
        return layers().subList(layer.index(), layer.end());
    }

    public @Nullable MapLayer findLayer(String nameOrPath) {
        return contents.find(nameOrPath);
    }

    /** A stand-in has every layer, so that a game runs on while its map is damaged. */
    public MapLayer layer(String nameOrPath) {
        MapLayer layer = isStandIn() ? layers().get(0) : findLayer(nameOrPath);
        if (layer == null) {
            String names =
                    layers().stream().limit(NAMES_SHOWN).map(MapLayer::path).collect(Collectors.joining(", "));
            throw new ArgumentException(
                    "layer",
                    "the map has no layer '" + nameOrPath + "'" + (names.isEmpty() ? "" : "; its layers are " + names)
                            + (layers().size() > NAMES_SHOWN ? ", ..." : ""));
        }
        return layer;
    }

    public MapLayer layer(int index) {
        if (isStandIn()) {
            return layers().get(0);
        }
        if (index < 0 || index >= layers().size()) {
            throw new ArgumentException(
                    "layer", "the map has " + layers().size() + " layers, counted from 0, and no layer " + index);
        }
        return layers().get(index);
    }

    /** Returns null for an empty cell, and for a number that no tileset has. */
    public @Nullable TileInfo tile(int cell) {
        return contents.tiles.of(cell);
    }

    /** No tile sticks out of its cell by more pixels than this. */
    public int tileReach() {
        return contents.tiles.reach();
    }

    @Override
    public @Nullable String path() {
        return source instanceof FileSource ? source.path() : null;
    }

    @Override
    public boolean isStandIn() {
        return source.isStandIn();
    }

    @Override
    public void release() {
        listeners.forEach(listener -> listener.destroyed(this));
        source.release();
    }
}
