package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.TileData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tilesets of an LDtk project. They are numbered in the project's order. An image is read only if a layer uses it,
 * since a project also lists those that only the editor shows.
 */
final class LdtkTilesets {
    private final MapImages images;
    private final Map<Integer, Definition> byUid = new HashMap<>();
    private final Map<Integer, Tileset> used = new HashMap<>();

    private record Definition(Node node, int firstTile, int size, int padding, int spacing) {
        /** LDtk counts a tile that the image's edge cuts. */
        int tilesAlong(String side) {
            int step = size + spacing;
            return Math.max(1, (node.whole(side, 0, Textures.MAX_SIZE, 0) - 2 * padding + step - 1) / step);
        }

        /** The length at which a sheet has as many tiles as LDtk counts, so that the ids agree. */
        int pixelsAlong(String side) {
            int pixels = node.whole(side);
            int tiles = tilesAlong(side);
            int needed = padding + tiles * (size + spacing) - spacing;
            if (needed > Textures.MAX_SIZE) {
                throw node.fault("the tiles of a tileset reach beyond " + Textures.MAX_SIZE + " pixels");
            }
            return pixels >= needed && pixels < needed + spacing + size ? pixels : needed;
        }
    }

    LdtkTilesets(Node definitions, MapImages images) {
        this.images = images;
        int firstTile = 1;
        for (Node node : definitions.children("tilesets")) {
            Definition definition = new Definition(
                    node,
                    firstTile,
                    node.whole("tileGridSize", 1, Textures.MAX_SIZE),
                    node.whole("padding", 0, Textures.MAX_SIZE, 0),
                    node.whole("spacing", 0, Textures.MAX_SIZE, 0));
            byUid.put(node.whole("uid"), definition);
            firstTile += definition.tilesAlong("pxWid") * definition.tilesAlong("pxHei");
            if (firstTile > Cell.MAX_TILE || byUid.size() > TiledTilesets.MAX_TILESETS) {
                throw node.fault("the project has more than " + TiledTilesets.MAX_TILESETS + " tilesets or "
                        + Cell.MAX_TILE + " tiles");
            }
        }
    }

    /** Those that have been asked for. */
    List<Tileset> used() {
        return used.values().stream()
                .sorted(Comparator.comparingInt(Tileset::firstTile))
                .toList();
    }

    /** The path of a tileset's image. It is empty for the icons that are built into LDtk. */
    String imagePath(Node user, String uidKey) {
        Node node = definition(user, uidKey).node;
        return Node.pathOrAsWritten(node.document, node.text("relPath"));
    }

    /** Returns null if the tileset has no image. */
    @Nullable
    Tileset of(Node user, String uidKey) {
        Definition definition = definition(user, uidKey);
        return definition.node.text("relPath").isEmpty()
                ? null
                : used.computeIfAbsent(user.whole(uidKey), uid -> read(definition));
    }

    private Definition definition(Node user, String uidKey) {
        Definition definition = byUid.get(user.whole(uidKey));
        if (definition == null) {
            throw user.fault("the project has no tileset with the uid " + user.whole(uidKey));
        }
        return definition;
    }

    private Tileset read(Definition set) {
        Tileset.Sheet sheet = new Tileset.Sheet(
                images.named(set.node, "relPath", set.pixelsAlong("pxWid"), set.pixelsAlong("pxHei")),
                set.size,
                set.size,
                set.padding,
                set.spacing);
        return new Tileset(
                set.node.text("identifier"),
                set.firstTile,
                sheet,
                0,
                0,
                null,
                Tileset.Sizing.DEFAULT,
                tilesOf(set.node),
                Map.of());
    }

    private static Map<Integer, TileData> tilesOf(Node tileset) {
        Map<Integer, TileData> tiles = new LinkedHashMap<>();
        for (Node tag : tileset.children("enumTags")) {
            for (Object id : tag.list("tileIds")) {
                propertiesOf(tiles, (int) tag.number("tileIds", id)).put(tag.text("enumValueId"), true);
            }
        }
        for (Node custom : tileset.children("customData")) {
            propertiesOf(tiles, custom.whole("tileId")).put("data", custom.text("data"));
        }
        return tiles;
    }

    private static Map<String, Object> propertiesOf(Map<Integer, TileData> tiles, int id) {
        return tiles.computeIfAbsent(id, absent -> new TileData("", null, List.of(), List.of(), new LinkedHashMap<>()))
                .properties();
    }
}
