package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.ImageFormat;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.List;
import java.util.Map;

/** Maps as assets. It tells Tiled's TMX, Tiled's JSON and LDtk apart by their content. */
public final class TilemapFormat implements AssetFormat<MapFile> {
    private final ImageDecoder decoder;

    public TilemapFormat(ImageDecoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public MapFile decode(String path, AssetReader files) {
        Node root = Document.parse(path, files.read(path));
        MapImages images = new MapImages(path, files, decoder);
        List<MapData> levels;
        if (root.has("defs")) {
            levels = new LdtkProject(root, files, images).read();
        } else if (root.has("type") ? "map".equals(root.get("type")) : root.has("layers") && root.has("tilewidth")) {
            levels = List.of(new TiledMap(root, files, images).read());
        } else {
            throw new LoadException(path, whyNoMap(root));
        }
        return new MapFile(levels, images.all());
    }

    private static String whyNoMap(Node root) {
        if (root.has("layerInstances")) {
            return "this is one level of an LDtk project; load the .ldtk file, and give the level's name";
        }
        return switch (String.valueOf(root.get("type"))) {
            case "tileset", "template" -> "this is a " + root.text("type") + " of Tiled; load a map that uses it";
            case "world" -> "this is a world of Tiled; load each of its maps";
            default -> "this is neither a map of Tiled nor a project of LDtk";
        };
    }

    @Override
    public MapFile standIn() {
        Image image = ImageFormat.checkerboard();
        return new MapFile(List.of(standInLevel("", image)), List.of(image));
    }

    /** A map of one cell, which shows the whole image. */
    static MapData standInLevel(String name, Image image) {
        Grid grid = Grid.orthogonal(1, 1, image.width(), image.height());
        Tileset.Sheet sheet = new Tileset.Sheet(image, image.width(), image.height(), 0, 0);
        Cells cells = new Cells();
        cells.set(0, 0, 1);
        return new MapData(
                name,
                "",
                grid,
                MapData.RenderOrder.RIGHT_DOWN,
                false,
                null,
                0,
                0,
                0,
                List.of(new Tileset("", 1, sheet, 0, 0, null, Tileset.Sizing.DEFAULT, Map.of(), Map.of())),
                List.of(Layer.Tiles.of(LayerSettings.named(""), grid, cells)),
                Map.of());
    }

    /** Names the map too, if the fault lies in one of its side files. */
    static LoadException asFaultOf(String map, LoadException fault) {
        return fault.path().equals(map) ? fault : new LoadException(map, "it needs " + fault.getMessage(), fault);
    }
}
