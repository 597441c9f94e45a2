package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.tilemap.MapObject.Shape;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.ObjectData.Point;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads Tiled's objects, and applies their templates. */
final class TiledObjects {
    private static final int DEFAULT_TEXT_SIZE = 16;
    private static final int BLACK = 0x000000FF;
    private static final ObjectData BLANK =
            new ObjectData(0, "", "", "", Shape.RECTANGLE, 0, 0, 0, 0, 0, true, 0, List.of(), null, Map.of());

    private final AssetReader files;
    private final TemplateTiles tiles;
    private final Map<String, ObjectData> templates = new HashMap<>();

    /** A template numbers its tile by a tileset of its own. */
    interface TemplateTiles {
        int cellInMap(Node tilesetReference, int cell);
    }

    TiledObjects(AssetReader files, TemplateTiles tiles) {
        this.files = files;
        this.tiles = tiles;
    }

    List<ObjectData> in(Node layer) {
        return layer.children("objects").stream()
                .map(object -> read(object, templateOf(object), cellOf(object)))
                .toList();
    }

    /** Tiled 1.9 wrote "class", and the versions before and after it write "type". */
    static String classOf(Node objectOrTile) {
        return objectOrTile.text(objectOrTile.text("class").isEmpty() ? "type" : "class");
    }

    private ObjectData templateOf(Node object) {
        return object.text("template").isEmpty()
                ? BLANK
                : templates.computeIfAbsent(object.path("template"), this::readTemplate);
    }

    private ObjectData readTemplate(String path) {
        Node template = Document.parse(path, files.read(path));
        if (!template.has("object")) {
            throw new LoadException(path, "this is not a template of Tiled");
        }
        Node object = template.child("object");
        if (!object.text("template").isEmpty()) {
            throw object.fault("a template cannot have a template");
        }
        int cell = cellOf(object);
        return read(object, BLANK, cell == 0 ? 0 : tiles.cellInMap(template.child("tileset"), cell));
    }

    private static int cellOf(Node object) {
        double cell = object.has("gid") ? object.number("gid", object.get("gid")) : 0;
        if (!TiledCells.isCell(cell)) {
            throw object.wrong("gid", cell, "the number of a tile");
        }
        return (int) (long) cell;
    }

    private static ObjectData read(Node object, ObjectData template, int cell) {
        Shape shape = shapeOf(object, cell, template.shape());
        float width = object.real("width", template.width());
        float height = object.real("height", template.height());
        return new ObjectData(
                object.whole("id", 0, Integer.MAX_VALUE, 0),
                "",
                object.text("name").isEmpty() ? template.name() : object.text("name"),
                classOf(object).isEmpty() ? template.type() : classOf(object),
                shape,
                object.real("x", 0),
                object.real("y", 0),
                width,
                height,
                object.real("rotation", template.rotation()),
                object.flag("visible", template.visible()),
                cell != 0 ? cell : shape == Shape.TILE ? template.cell() : 0,
                pointsOf(object, shape, template),
                shape != Shape.TEXT ? null : object.has("text") ? textOf(object.child("text")) : template.text(),
                propertiesOf(object, template));
    }

    private static Shape shapeOf(Node object, int cell, Shape fallback) {
        if (cell != 0) {
            return Shape.TILE;
        } else if (object.has("polygon")) {
            return Shape.POLYGON;
        } else if (object.has("polyline")) {
            return Shape.POLYLINE;
        } else if (object.has("text")) {
            return Shape.TEXT;
        } else if (object.flag("ellipse", false)) {
            return Shape.ELLIPSE;
        } else if (object.flag("capsule", false)) {
            return Shape.CAPSULE;
        }
        return object.flag("point", false) ? Shape.POINT : fallback;
    }

    private static List<Point> pointsOf(Node object, Shape shape, ObjectData template) {
        if (shape != Shape.POLYGON && shape != Shape.POLYLINE) {
            return List.of();
        }
        String key = shape == Shape.POLYGON ? "polygon" : "polyline";
        return object.has(key)
                ? object.children(key).stream()
                        .map(point -> new Point(point.real("x", 0), point.real("y", 0)))
                        .toList()
                : template.points();
    }

    private static ObjectData.Text textOf(Node text) {
        // Justified text begins at the left.
        float across = text.choice("halign", "left", "center", "right", "justify") % 3 / 2f;
        float down = text.choice("valign", "top", "center", "bottom") / 2f;
        return new ObjectData.Text(
                text.text("text"),
                text.real("pixelsize", DEFAULT_TEXT_SIZE),
                text.color("color", BLACK),
                text.flag("wrap", false),
                new Tileset.Alignment(across, down));
    }

    private static Map<String, Object> propertiesOf(Node object, ObjectData template) {
        // What a template brings counts for each use, or two small files could multiply into a huge map.
        object.document.admit(template.properties().size() + template.points().size(), 0, object.offset);
        Map<String, Object> properties = new LinkedHashMap<>(template.properties());
        properties.putAll(TiledProperties.of(object));
        return properties;
    }
}
