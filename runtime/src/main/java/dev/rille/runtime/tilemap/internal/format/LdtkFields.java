package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.handle.internal.HandleBits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the custom fields of LDtk's levels and entities. */
final class LdtkFields {
    final Document project;
    private final LdtkTilesets tilesets;

    /** Paths are relative to the project, even in a level's own file. */
    LdtkFields(Document project, LdtkTilesets tilesets) {
        this.project = project;
        this.tilesets = tilesets;
    }

    /** A field that is not set is left out. The caller may add to the result. */
    Map<String, Object> of(Node owner) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node field : owner.children("fieldInstances")) {
            Object value = field.get("__value");
            String type = field.text("__type").replaceFirst("^Array<(.*)>$", "$1");
            if (value instanceof List<?> items) {
                // A list cannot have gaps, so false stands for what is not set.
                value = items.stream()
                        .map(item -> item == null ? (Object) false : valueOf(field, type, item))
                        .toList();
            } else if (value != null) {
                value = valueOf(field, type, value);
            }
            if (value != null) {
                values.put(field.text("__identifier"), value);
            }
        }
        return values;
    }

    private Object valueOf(Node field, String type, Object value) {
        String name = field.text("__identifier");
        Node holder = field.holding(name, value);
        return switch (type) {
            case "Int" -> Node.plain(holder.number(name, value));
            case "Float" -> holder.number(name, value);
            case "Bool" -> holder.flag(name, false);
            case "Color" -> HandleBits.colorValue(holder.color(name, 0));
            case "FilePath" -> Node.pathOrAsWritten(project, holder.text(name));
            case "Point" -> pointOf(holder.child(name));
            case "EntityRef" -> referenceOf(holder.child(name));
            case "Tile" -> tileOf(holder.child(name));
            default -> holder.text(name);
        };
    }

    private static Map<String, Object> pointOf(Node point) {
        return table("column", point.whole("cx"), "row", point.whole("cy"));
    }

    private static Map<String, Object> referenceOf(Node reference) {
        return table(
                "entity_iid", reference.text("entityIid"),
                "layer_iid", reference.text("layerIid"),
                "level_iid", reference.text("levelIid"));
    }

    private Map<String, Object> tileOf(Node tile) {
        return table(
                "image", tilesets.imagePath(tile, "tilesetUid"),
                "x", tile.whole("x"),
                "y", tile.whole("y"),
                "width", tile.whole("w"),
                "height", tile.whole("h"));
    }

    /** Takes keys and values in turn. Unlike Map.of it keeps their order, which a replay depends on. */
    static Map<String, Object> table(Object... entries) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            table.put((String) entries[i], entries[i + 1]);
        }
        return table;
    }
}
