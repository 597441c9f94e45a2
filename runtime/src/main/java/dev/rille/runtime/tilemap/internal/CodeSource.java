package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.TilemapLayout;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.List;
import java.util.Map;

/** Empty layers, and a texture as the tileset. */
final class CodeSource implements MapSource {
    private final Asset<Image> texture;
    private final Grid grid;
    private final List<Layer> layers;
    private Tileset.Sheet sheet;
    private MapData data;

    CodeSource(Asset<Image> texture, TilemapLayout layout) {
        this.texture = texture;
        grid = new Grid(
                layout.orientation(),
                layout.columns(),
                layout.rows(),
                layout.cellWidth(),
                layout.cellHeight(),
                layout.staggersColumns(),
                layout.staggersEven(),
                layout.hexSide());
        sheet = new Tileset.Sheet(
                texture.data(), layout.tileWidth(), layout.tileHeight(), layout.margin(), layout.spacing());
        layers = layout.layers().stream()
                .<Layer>map(name -> Layer.Tiles.of(LayerSettings.named(name), grid, new Cells()))
                .toList();
        data = build();
    }

    private MapData build() {
        return new MapData(
                "",
                "",
                grid,
                MapData.RenderOrder.RIGHT_DOWN,
                grid.columns() == 0,
                null,
                0,
                0,
                0,
                List.of(new Tileset("", 1, sheet, 0, 0, null, Tileset.Sizing.DEFAULT, Map.of(), Map.of())),
                layers,
                Map.of());
    }

    @Override
    public MapData data() {
        if (sheet.image() != texture.data()) {
            sheet = new Tileset.Sheet(
                    texture.data(), sheet.tileWidth(), sheet.tileHeight(), sheet.margin(), sheet.spacing());
            data = build();
        }
        return data;
    }

    @Override
    public List<Image> images() {
        return List.of(texture.data());
    }

    @Override
    public List<String> levels() {
        return List.of();
    }

    @Override
    public String path() {
        return "";
    }

    @Override
    public boolean knowsItsTiles() {
        return !texture.isStandIn();
    }

    @Override
    public void release() {
        texture.release();
    }
}
