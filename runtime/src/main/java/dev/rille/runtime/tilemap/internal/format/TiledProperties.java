package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.handle.internal.HandleBits;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Tiled's custom properties. */
final class TiledProperties {
    private TiledProperties() {}

    static Map<String, Object> of(Node owner) {
        return of(owner, owner.get("properties"), owner.child("propertytypes"));
    }

    /** JSON before Tiled 1.2 has an object of values, and another of their types. */
    private static Map<String, Object> of(Node owner, @Nullable Object properties, Node types) {
        if (properties == null) {
            return Map.of();
        }
        Map<String, Object> values = new LinkedHashMap<>();
        if (properties instanceof Node byName) {
            Map<String, Object> typeOf = types.fields();
            byName.fields()
                    .forEach((name, value) ->
                            put(values, name, typed(byName, name, typeOf.getOrDefault(name, ""), value)));
        } else {
            owner.children("properties").forEach(property -> put(values, property.text("name"), valueOf(property)));
        }
        return values;
    }

    private static void put(Map<String, Object> values, String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
    }

    /** Takes a property, or an item of a list. */
    private static @Nullable Object valueOf(Node property) {
        String type = property.text("type");
        Object value = property.get("value");
        if (type.equals("class") && !(value instanceof Node)) {
            return of(property);
        }
        if (type.equals("list") && !(value instanceof List)) {
            return untyped(property, property.list("items"));
        }
        String name = property.has("name") ? property.text("name") : "value";
        return typed(property, name, type, value == null ? "" : value);
    }

    /** Returns null for a colour that is not set. */
    private static @Nullable Object typed(Node place, String name, Object type, Object value) {
        Node holder = place.holding(name, value);
        return switch (type.toString()) {
            case "bool" -> holder.flag(name, false);
            case "int", "object" -> value.equals("") ? 0 : Node.plain(holder.number(name, value));
            case "float" -> value.equals("") ? 0.0 : holder.number(name, value);
            case "color" -> value.equals("") ? null : HandleBits.colorValue(holder.color(name, 0));
            case "file" -> Node.pathOrAsWritten(place.document, holder.text(name));
            default -> untyped(place, value);
        };
    }

    /** In JSON the members of a class have no types. */
    private static Object untyped(Node place, Object value) {
        if (value instanceof Node members) {
            return of(members, members, new Node(place.document, place.offset));
        }
        if (value instanceof List<?> items) {
            // A list cannot have gaps, so false stands for what is not set.
            return items.stream()
                    .map(item ->
                            item instanceof Node typed ? valueOf(typed) : item == null ? null : untyped(place, item))
                    .map(item -> item == null ? (Object) false : item)
                    .toList();
        }
        if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return value instanceof Double number ? Node.plain(number) : value;
    }
}
