package dev.rille.runtime.tilemap.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.TextureStore;
import dev.rille.runtime.tilemap.LayerInfo;
import dev.rille.runtime.tilemap.MapInfo;
import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.MapTile;
import dev.rille.runtime.tilemap.TilemapLayout;
import dev.rille.runtime.tilemap.Tilemaps;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import dev.rille.runtime.tilemap.internal.format.TilemapFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector2f;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;

public final class TilemapStore implements Tilemaps, Subject {
    private static final int ALL_LAYERS = -1;

    private final HandleRegistry handles;
    private final HandlePool<Tilemap> pool;
    private final AssetLibrary library;
    private final AssetCache<MapFile> files;
    private final MapFile standIn;
    private final CommandBuffer commands;
    private final DrawStateCommands drawState;
    private final TextureStore textures;
    private final FrameClock time;
    private final EventBus events;
    private final List<TilemapListener> listeners = new ArrayList<>();
    /** Whether a map's file or texture may have been replaced since the last events. */
    private boolean mayHaveReloaded;

    public TilemapStore(
            HandleRegistry handles,
            AssetLibrary library,
            CommandBuffer commands,
            DrawStateCommands drawState,
            TextureStore textures,
            ImageDecoder images,
            FrameClock time,
            EventBus events) {
        this.handles = handles;
        this.library = library;
        this.commands = commands;
        this.drawState = drawState;
        this.textures = textures;
        this.time = time;
        this.events = events;
        pool = handles.newPool(HandleKind.TILEMAP);
        TilemapFormat format = new TilemapFormat(images);
        standIn = format.standIn();
        files = new AssetCache<>(library, format);
        files.onDiscard(old -> mayHaveReloaded = true);
        textures.images().onDiscard(old -> mayHaveReloaded = true);
        library.register(HandleKind.TILEMAP, Loadable.of(files, true, this::load));
    }

    /** Lets the renderer drop its copies of a file's images. */
    public void onDiscard(Consumer<MapFile> listener) {
        files.onDiscard(listener);
    }

    public void addListener(TilemapListener listener) {
        listeners.add(listener);
    }

    /** Brings the maps up to date with their files, and emits an event for each that was reloaded. */
    public void announceReloads() {
        if (!mayHaveReloaded) {
            return;
        }
        mayHaveReloaded = false;
        List<Tilemap> maps = new ArrayList<>();
        pool.forEach(map -> maps.add(map.upToDate()));
        for (Tilemap map : maps) {
            // An earlier event's listener may have destroyed it.
            if (map.owesEvent && pool.find(map.handle) != null) {
                map.owesEvent = false;
                events.emit("tilemap.reload", Map.of("tilemap", map.handle, "path", map.source.path()));
            }
        }
    }

    public Tilemap get(long map) {
        return pool.get(map).upToDate();
    }

    public @Nullable Tilemap find(long map) {
        Tilemap found = pool.find(map);
        return found == null ? null : found.upToDate();
    }

    public Tilemap pinned(long map) {
        return pool.pinned(map).upToDate();
    }

    /** The clock that animated tiles follow. */
    public Time time() {
        return time;
    }

    @Override
    public long load(String path, String level) {
        String key = AssetCache.key(path);
        return named(pool.cached(
                key + "\0" + level,
                () -> new Tilemap(new FileSource(key, level, files.acquire(path), this::standInFor), listeners)));
    }

    private MapData standInFor(LoadException fault) {
        library.report(fault);
        return standIn.levels().get(0);
    }

    private long named(long handle) {
        pool.get(handle).handle = handle;
        return handle;
    }

    @Override
    public long create(long texture, TilemapLayout layout) {
        return named(pool.add(new Tilemap(new CodeSource(textures.share(texture), layout), listeners)));
    }

    @Override
    public void destroy(long map) {
        pool.destroy(map);
    }

    @Override
    public void reset(long map) {
        toChange(map).reset();
    }

    /** A map is saved at its first change, since a copy of every map would slow each reload. */
    private Tilemap toChange(long handle) {
        Tilemap map = get(handle);
        if (handles.isFirstChange(map)) {
            handles.onRollback(map.save());
        }
        return map;
    }

    @Override
    public int width(long map) {
        return (int) get(map).picture().width();
    }

    @Override
    public int height(long map) {
        return (int) get(map).picture().height();
    }

    @Override
    public MapInfo info(long handle) {
        Tilemap map = get(handle);
        return new MapView(map.contents(), map.source.levels());
    }

    @Override
    public void setFilter(long map, TextureFilter filter) {
        toChange(map).setFilter(filter);
    }

    @Override
    public TextureFilter filter(long map) {
        return get(map).filter();
    }

    @Override
    public void draw(long map, float x, float y, long tint) {
        pool.pin(map);
        commands.in2d().drawTilemap(map, ALL_LAYERS, x, y, drawState.isTransformed(), commands.rgba(tint));
    }

    @Override
    public void drawLayer(long map, int layer, float x, float y, long tint) {
        int index = pool.pin(map).upToDate().layer(layer).index();
        commands.in2d().drawTilemap(map, index, x, y, drawState.isTransformed(), commands.rgba(tint));
    }

    @Override
    public void drawTile(long map, int tile, float x, float y, int flips, long tint) {
        int cell = CellAccess.cell(pool.pin(map).upToDate(), tile, flips);
        commands.in2d().drawTile(map, cell, x, y, commands.rgba(tint));
    }

    @Override
    public List<LayerInfo> layers(long map) {
        return get(map).layers().stream().map(LayerView::of).toList();
    }

    @Override
    public int layerIndex(long map, String name) {
        return get(map).layer(name).index();
    }

    @Override
    public LayerInfo layer(long map, int layer) {
        return LayerView.of(get(map).layer(layer));
    }

    @Override
    public void setLayerVisible(long map, int layer, boolean visible) {
        MapLayer changed = toChange(map).layer(layer);
        changed.visible = visible || get(map).isStandIn();
    }

    @Override
    public void setLayerOpacity(long map, int layer, float opacity) {
        MapLayer changed = toChange(map).layer(layer);
        changed.opacity = get(map).isStandIn() ? 1 : Check.level("opacity", opacity, 0, 1);
    }

    @Override
    public int tile(long map, int layer, int column, int row) {
        return Cell.tile(CellAccess.tile(get(map), layer, column, row));
    }

    @Override
    public int flips(long map, int layer, int column, int row) {
        return Flips.of(CellAccess.tile(get(map), layer, column, row));
    }

    @Override
    public void setTile(long map, int layer, int column, int row, int tile, int flips) {
        CellAccess.setTile(toChange(map), layer, column, row, tile, flips);
    }

    @Override
    public int value(long map, int layer, int column, int row) {
        return CellAccess.value(get(map), layer, column, row);
    }

    @Override
    public void setValue(long map, int layer, int column, int row, int value) {
        CellAccess.setValue(toChange(map), layer, column, row, value);
    }

    @Override
    public Vector2f cellCenter(long map, int layer, int column, int row, Vector2f out) {
        MapLayer in = gridOf(get(map), layer);
        Lattice lattice = in.lattice();
        return out.set(
                in.x() + lattice.left(column, row) + lattice.cellWidth() / 2.0,
                in.y() + lattice.top(column, row) + lattice.cellHeight() / 2.0);
    }

    @Override
    public Vector2i cellAt(long map, int layer, float x, float y, Vector2i out) {
        MapLayer in = gridOf(get(map), layer);
        return in.lattice().cellAt(x - in.x(), y - in.y(), out);
    }

    private static MapLayer gridOf(Tilemap map, int layer) {
        return layer == MAP_GRID ? map.contents().ground : map.layer(layer);
    }

    @Override
    public Optional<MapTile> tileInfo(long map, int tile) {
        TileInfo found = tile == Cell.tile(tile) ? get(map).tile(tile) : null;
        return Optional.ofNullable(found)
                .map(info -> new TileView(info, tile - info.tileset().firstTile()));
    }

    @Override
    public List<MapObject> objects(long handle) {
        Tilemap map = get(handle);
        return ObjectView.allIn(map, map.layers());
    }

    @Override
    public List<MapObject> objects(long handle, int layer) {
        Tilemap map = get(handle);
        return ObjectView.allIn(map, map.within(map.layer(layer)));
    }
}
