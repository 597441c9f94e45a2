package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.TileData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tilesets of one Tiled map, whether it holds them or names their files. */
final class TiledTilesets {
    static final int MAX_TILESETS = 4096;

    private static final String[] ALIGNMENTS = {
        "unspecified", "topleft", "top", "topright", "left", "center", "right", "bottomleft", "bottom", "bottomright"
    };

    private final AssetReader files;
    private final MapImages images;
    private final TiledObjects shapes;
    private final List<Tileset> tilesets = new ArrayList<>();
    private final Map<String, Tileset> byPath = new HashMap<>();

    TiledTilesets(AssetReader files, MapImages images) {
        this.files = files;
        this.images = images;
        // A collision shape shows no tile. So a template of one cannot lead back to its tileset.
        shapes = new TiledObjects(files, (reference, cell) -> 0);
    }

    List<Tileset> all() {
        return tilesets.stream()
                .sorted(Comparator.comparingInt(Tileset::firstTile))
                .toList();
    }

    void add(Node entry) {
        add(entry, entry.whole("firstgid", 1, Cell.MAX_TILE));
    }

    private Tileset add(Node entry, int firstTile) {
        if (tilesets.size() == MAX_TILESETS) {
            throw entry.fault("the map has more than " + MAX_TILESETS + " tilesets");
        }
        Tileset tileset = entry.text("source").isEmpty() ? read(entry, firstTile) : readFile(entry, firstTile);
        tilesets.add(tileset);
        return tileset;
    }

    /** A template's tileset joins the map if the map lacks it. */
    int cellInMap(Node reference, int cell) {
        int id = Cell.tile(cell) - reference.whole("firstgid", 1, Cell.tile(cell));
        Tileset known = reference.text("source").isEmpty() ? null : byPath.get(reference.path("source"));
        int firstTile = known != null ? known.firstTile() : firstFreeTile();
        if ((long) firstTile + id > Cell.MAX_TILE) {
            throw reference.fault("the map has no number left for the template's tile");
        }
        if (known == null) {
            add(reference, firstTile);
        }
        return Cell.flags(cell) | (firstTile + id);
    }

    private int firstFreeTile() {
        return tilesets.stream()
                .max(Comparator.comparingInt(Tileset::firstTile))
                .map(last -> last.firstTile() + Math.max(1, numbersIn(last)))
                .orElse(1);
    }

    private static int numbersIn(Tileset tileset) {
        Tileset.Sheet sheet = tileset.sheet();
        return sheet != null
                ? sheet.columns() * sheet.rows()
                : tileset.tiles().keySet().stream().max(Integer::compare).orElse(0) + 1;
    }

    private Tileset readFile(Node entry, int firstTile) {
        // Tiled carries the tileset for its automapping rules within itself.
        if (entry.text("source").matches("(qrc)?:/.*")) {
            return read(new Node(entry.document, entry.offset), firstTile);
        }
        Tileset set = byPath.computeIfAbsent(entry.path("source"), path -> {
            Node root = Document.parse(path, files.read(path));
            if (root.has("type") ? !root.text("type").equals("tileset") : !root.has("tilewidth")) {
                throw new LoadException(path, "this is not a tileset of Tiled");
            }
            if (root.has("source")) {
                throw root.fault("a tileset's file cannot stand for another file");
            }
            return read(root, firstTile);
        });
        return new Tileset(
                set.name(),
                firstTile,
                set.sheet(),
                set.offsetX(),
                set.offsetY(),
                set.alignment(),
                set.sizing(),
                set.tiles(),
                set.properties());
    }

    private Tileset read(Node tileset, int firstTile) {
        int alignment = tileset.choice("objectalignment", ALIGNMENTS) - 1;
        return new Tileset(
                tileset.text("name"),
                firstTile,
                sheetOf(tileset),
                tileset.child("tileoffset").whole("x"),
                tileset.child("tileoffset").whole("y"),
                alignment < 0 ? null : new Tileset.Alignment(alignment % 3 / 2f, Math.floorDiv(alignment, 3) / 2f),
                new Tileset.Sizing(
                        tileset.choice("tilerendersize", "tile", "grid") == 1,
                        tileset.choice("fillmode", "stretch", "preserve-aspect-fit") == 1),
                tilesOf(tileset),
                TiledProperties.of(tileset));
    }

    private Tileset.@Nullable Sheet sheetOf(Node tileset) {
        Image image = images.ofTiled(tileset);
        return image == null
                ? null
                : new Tileset.Sheet(
                        image,
                        tileset.whole("tilewidth", 1, Textures.MAX_SIZE),
                        tileset.whole("tileheight", 1, Textures.MAX_SIZE),
                        tileset.whole("margin", 0, Textures.MAX_SIZE, 0),
                        tileset.whole("spacing", 0, Textures.MAX_SIZE, 0));
    }

    private Map<Integer, TileData> tilesOf(Node tileset) {
        boolean isKeyedById = tileset.get("tiles") instanceof Node || tileset.has("tileproperties");
        Map<Integer, TileData> tiles = new LinkedHashMap<>();
        for (Node tile : isKeyedById ? gatherOldTiles(tileset) : tileset.children("tiles")) {
            tiles.put(tile.whole("id", 0, Cell.MAX_TILE), tileOf(tile));
        }
        return tiles;
    }

    /** JSON before Tiled 1.2 spreads a tile over three objects, whose keys are the ids. */
    private static List<Node> gatherOldTiles(Node tileset) {
        Map<String, Node> tiles = new LinkedHashMap<>();
        tileset.child("tiles").fields().forEach((id, tile) -> tiles.put(id, tileset.asNode("tiles", tile)));
        for (String key : List.of("properties", "propertytypes")) {
            Node byId = tileset.child("tile" + key);
            byId.fields()
                    .forEach((id, value) -> tiles.computeIfAbsent(id, absent -> new Node(byId.document, byId.offset))
                            .put(key, value));
        }
        tiles.forEach((id, tile) -> tile.put("id", id));
        return List.copyOf(tiles.values());
    }

    private TileData tileOf(Node tile) {
        return new TileData(
                TiledObjects.classOf(tile),
                imageOf(tile),
                tile.children("animation").stream()
                        .map(frame -> new TileData.Frame(
                                frame.whole("tileid", 0, Cell.MAX_TILE),
                                frame.whole("duration", 0, Node.MAX_MAGNITUDE)))
                        .toList(),
                shapes.in(tile.child("objectgroup")),
                TiledProperties.of(tile));
    }

    private @Nullable ImagePart imageOf(Node tile) {
        Image image = images.ofTiled(tile);
        return image == null
                ? null
                : MapImages.part(image, tile.whole("x"), tile.whole("y"), tile.whole("width"), tile.whole("height"));
    }
}
