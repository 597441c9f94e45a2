package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.TileBox;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.TilemapListener;
import dev.rille.runtime.tilemap.internal.TilemapStore;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2f;

/** Paints tile maps. The quads around the view stay on the device, so most frames visit no cell at all. */
final class TilemapPainter implements TilemapListener {
    private static final int WHITE = 0xFFFFFFFF;
    /** The share of the view's shorter side that is kept around it. */
    private static final double MARGIN = 0.125;
    /** More would take too much of the device's memory. */
    private static final int MAX_KEPT_QUADS = 1 << 20;

    /**
     * In the device's pixels. Round zooms and positions put pixel centres right on the edges of texels, where two
     * diamonds or hexagons could each round to their clear side and leave a hole.
     */
    private static final double TIE_BREAK = 3 / 256.0;

    private final TilemapStore tilemaps;
    private final Batch2d batch;
    private final State2d state;
    private final TileQuads quads;
    private final LayerQuads layerQuads;
    private final IdentityHashMap<Tilemap, IdentityHashMap<MapLayer, KeptLayer>> kept = new IdentityHashMap<>();
    private final MapWindow mapView = new MapWindow();
    private final MapWindow layerView = new MapWindow();
    private final Matrix3x2f savedTransform = new Matrix3x2f();
    private final Matrix3x2d place = new Matrix3x2d();

    TilemapPainter(TilemapStore tilemaps, Batch2d batch, State2d state) {
        this.tilemaps = tilemaps;
        this.batch = batch;
        this.state = state;
        quads = new TileQuads(batch);
        layerQuads = new LayerQuads(quads);
        tilemaps.addListener(this);
    }

    @Override
    public void replaced(Tilemap map) {
        kept.remove(map);
    }

    @Override
    public void destroyed(Tilemap map) {
        kept.remove(map);
    }

    /** A negative layer means all. */
    void paint(long tilemap, int layer, float x, float y, boolean parallax, int color) {
        Tilemap map = tilemaps.pinned(tilemap);
        List<MapLayer> layers = map.layers();
        if (layer >= layers.size()
                || drawsOnItself(map)
                || !mapView.setToView(batch.transform, state.width(), state.height())) {
            return;
        }
        mapView.set(mapView, -x, -y, 0);
        int end = layer < 0 ? layers.size() : layers.get(layer).end();
        for (int i = Math.max(0, layer); i < end; ) {
            MapLayer next = layers.get(i);
            boolean shown = next.isVisible() || i == layer;
            if (shown && !(next.data() instanceof Layer.Group)) {
                paintLayer(map, next, x, y, parallax, color);
            }
            i = shown ? i + 1 : next.end();
        }
    }

    /** Only a map that was made in code can have a canvas as its tileset. */
    private boolean drawsOnItself(Tilemap map) {
        List<Tileset> tilesets = map.data().tilesets();
        Tileset.Sheet sheet = tilesets.isEmpty() ? null : tilesets.get(0).sheet();
        return sheet != null && state.isTarget(sheet.image());
    }

    private void paintLayer(Tilemap map, MapLayer layer, float x, float y, boolean parallax, int color) {
        int tint = color;
        float opacity = 1;
        double factorX = 1;
        double factorY = 1;
        for (MapLayer each = layer; each != null; each = each.group()) {
            LayerSettings settings = each.data().settings();
            tint = Tints.multiply(tint, settings.tint());
            opacity *= each.opacity();
            factorX *= parallax ? settings.parallaxX() : 1;
            factorY *= parallax ? settings.parallaxY() : 1;
        }
        // As in Tiled, a layer is in its place when the middle of the view is at the parallax origin.
        double shiftX =
                (1 - factorX) * (mapView.centreX() + map.originX() - map.data().parallaxOriginX());
        double shiftY =
                (1 - factorY) * (mapView.centreY() + map.originY() - map.data().parallaxOriginY());
        layerView.set(mapView, -shiftX, -shiftY, 0);
        if (opacity > 0 && Double.isFinite(layerView.area())) {
            paintView(map, layer, x + shiftX, y + shiftY, Tints.fade(tint, opacity));
        }
    }

    private void paintView(Tilemap map, MapLayer layer, double x, double y, int tint) {
        long frame = tilemaps.time().frame();
        KeptLayer.Patch patch = batch.canDrawBlocks() && LayerQuads.estimate(layer, layerView) <= MAX_KEPT_QUADS
                ? kept.computeIfAbsent(map, first -> new IdentityHashMap<>())
                        .computeIfAbsent(layer, first -> new KeptLayer())
                        .patchFor(layerView, frame)
                : null;
        savedTransform.set(batch.transform);
        if (patch == null) {
            moveTo(layer, x + layerView.originX(), y + layerView.originY());
            layerQuads.add(map, layer, layerView, now(), tint);
        } else {
            if (!patch.covers(layerView) || !patch.isCurrent(layer, now())) {
                record(map, layer, patch);
            }
            patch.lastFrame = frame;
            moveTo(layer, x + patch.window.originX(), y + patch.window.originY());
            batch.draw(patch.block, 0, 0, tint);
        }
        batch.transform.set(savedTransform);
    }

    private void record(Tilemap map, MapLayer layer, KeptLayer.Patch patch) {
        patch.window.set(layerView, 0, 0, MARGIN * Math.min(layerView.width(), layerView.height()));
        patch.version = layer.version();
        patch.from = now();
        batch.record(patch.block);
        patch.until = layerQuads.add(map, layer, patch.window, now(), WHITE);
        batch.endRecording();
    }

    private void moveTo(MapLayer layer, double x, double y) {
        Matrix3x2f m = batch.transform;
        double nudge = TIE_BREAK / state.density();
        m.m20 = (float) (m.m00 * x + m.m10 * y + m.m20 + side(layer.x()) * nudge);
        m.m21 = (float) (m.m01 * x + m.m11 * y + m.m21 + side(layer.y()) * nudge);
    }

    /** Tiled rounds an offset of half a pixel up. */
    private static int side(double offset) {
        return offset - Math.floor(offset) == 0.5 ? 1 : -1;
    }

    void paintTile(long tilemap, int cell, float x, float y, int color) {
        Tilemap map = tilemaps.pinned(tilemap);
        TileInfo tile = map.tile(map.isStandIn() && cell != 0 ? 1 : cell);
        if (tile != null && !drawsOnItself(map)) {
            int width = tile.image().width();
            int height = tile.image().height();
            TileBox.place(tile, cell, map.data().grid(), x, y, width, height, place);
            quads.add(tile.imageAt(now()), place, width, height, color);
        }
    }

    private double now() {
        return 1000 * tilemaps.time().elapsed();
    }
}
