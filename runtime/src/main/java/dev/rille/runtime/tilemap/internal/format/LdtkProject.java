package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads every level of an LDtk project. */
final class LdtkProject {
    private static final int DEFAULT_GRID_SIZE = 16;

    private final Node project;
    private final AssetReader files;
    private final MapImages images;
    private final LdtkTilesets tilesets;
    private final LdtkFields fields;
    private final LdtkLayers layers;
    private final Map<String, String> namesByIid = new HashMap<>();
    private final Set<String> levelFiles = new HashSet<>();

    private record Level(String name, String world, Node node) {}

    LdtkProject(Node project, AssetReader files, MapImages images) {
        this.project = project;
        this.files = files;
        this.images = images;
        tilesets = new LdtkTilesets(project.child("defs"), images);
        fields = new LdtkFields(project.document, tilesets);
        layers = new LdtkLayers(project.child("defs"), files, tilesets, fields);
    }

    List<MapData> read() {
        List<Level> levels = listLevels();
        if (levels.isEmpty()) {
            throw new LoadException(project.document.path, "the project has no level");
        }
        levels.forEach(level -> namesByIid.put(level.node.text("iid"), level.name));
        // All levels share one list of tilesets, which is known once they have all been read.
        List<Tileset> shared = new ArrayList<>();
        List<MapData> maps =
                levels.stream().map(level -> readOrStandIn(level, shared)).toList();
        shared.addAll(tilesets.used());
        return maps;
    }

    /** A name that an earlier world has taken gets its own world's name before it. */
    private List<Level> listLevels() {
        List<Node> worlds = new ArrayList<>(List.of(project));
        worlds.addAll(project.children("worlds"));
        List<Level> levels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Node world : worlds) {
            String worldName = world.text("identifier");
            for (Node level : world.children("levels")) {
                String name = level.text("identifier");
                levels.add(new Level(taken.add(name) ? name : worldName + "/" + name, worldName, level));
            }
        }
        return levels;
    }

    /** A level's own file may fail without taking the other levels with it. */
    private MapData readOrStandIn(Level level, List<Tileset> shared) {
        if (level.node.text("externalRelPath").isEmpty()) {
            return read(level, level.node, shared);
        }
        String path = level.node.path("externalRelPath");
        if (!levelFiles.add(path)) {
            throw level.node.fault("two levels have the file " + path);
        }
        try {
            Node content = Document.parse(path, files.read(path));
            if (!content.has("layerInstances")) {
                throw new LoadException(path, "this is not a level of LDtk");
            }
            return read(level, content, shared);
        } catch (LoadException e) {
            files.report(TilemapFormat.asFaultOf(project.document.path, e));
            return TilemapFormat.standInLevel(level.name, images.checkerboard());
        }
    }

    private MapData read(Level level, Node content, List<Tileset> shared) {
        MapData.LevelPlace place = new MapData.LevelPlace(
                content.whole("worldX"),
                content.whole("worldY"),
                content.whole("pxWid", 1, Cells.MAX_COORDINATE),
                content.whole("pxHei", 1, Cells.MAX_COORDINATE));
        List<Layer> stack = layers.of(content);
        Grid grid = gridOf(stack, place);
        if (!level.node.text("bgRelPath").isEmpty()) {
            stack.add(0, backgroundOf(level.node, content, place));
        }
        return new MapData(
                level.name,
                "",
                grid,
                MapData.RenderOrder.RIGHT_DOWN,
                false,
                place,
                content.color("__bgColor", 0),
                0,
                0,
                shared,
                stack,
                propertiesOf(level, content));
    }

    /** That of the top layer that has one. */
    private Grid gridOf(List<Layer> stack, MapData.LevelPlace place) {
        int size = project.whole("defaultGridSize", 1, CellBudget.MAX_CELL_SIZE, DEFAULT_GRID_SIZE);
        for (Layer layer : stack) {
            size = layer instanceof Layer.Tiles tiles ? tiles.grid().cellWidth() : size;
        }
        return Grid.orthogonal((place.width() + size - 1) / size, (place.height() + size - 1) / size, size, size);
    }

    private Map<String, Object> propertiesOf(Level level, Node content) {
        Map<String, Object> properties = fields.of(content);
        properties.putIfAbsent("iid", content.text("iid"));
        if (!level.world.isEmpty()) {
            properties.putIfAbsent("world", level.world);
        }
        properties.putIfAbsent(
                "neighbours",
                content.children("__neighbours").stream()
                        .map(neighbour -> LdtkFields.table(
                                "level", namesByIid.getOrDefault(neighbour.text("levelIid"), ""),
                                "direction", neighbour.text("dir")))
                        .toList());
        return properties;
    }

    /** @param entry the level in the project's file, which the image's path is relative to */
    private Layer backgroundOf(Node entry, Node content, MapData.LevelPlace place) {
        Image image = images.named(entry, "bgRelPath");
        boolean repeats = content.text("bgPos").equals("Repeat");
        if (repeats || !content.has("__bgPos")) {
            LayerSettings atPivot = backgroundAt(
                    (place.width() - image.width()) * content.real("bgPivotX", 0),
                    (place.height() - image.height()) * content.real("bgPivotY", 0));
            return new Layer.Picture(atPivot, ImagePart.whole(image), 1, 1, repeats, repeats);
        }
        Node position = content.child("__bgPos");
        float width = position.item("cropRect", 2);
        float height = position.item("cropRect", 3);
        ImagePart crop = MapImages.part(
                image,
                Math.round(position.item("cropRect", 0)),
                Math.round(position.item("cropRect", 1)),
                Math.round(width),
                Math.round(height));
        // The crop is rounded to whole texels, and must still cover as much.
        return new Layer.Picture(
                backgroundAt(position.item("topLeftPx", 0), position.item("topLeftPx", 1)),
                crop,
                position.item("scale", 0) * (width / crop.width()),
                position.item("scale", 1) * (height / crop.height()),
                false,
                false);
    }

    private static LayerSettings backgroundAt(float x, float y) {
        return new LayerSettings(0, "background image", "", true, 1, Node.WHITE, x, y, 1, 1, Map.of());
    }
}
