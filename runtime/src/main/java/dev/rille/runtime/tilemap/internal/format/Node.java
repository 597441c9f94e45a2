package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An object of JSON or an element of XML, which knows its place in the file. A value is a string, a Double, a Boolean, a
 * node, a list or an {@code int[]} of cells. XML has only strings, so a getter converts those. Each getter refuses a
 * value of another type, with a message that names the line.
 */
final class Node {
    /** Positions and sizes beyond this would overflow once they are added up. */
    static final int MAX_MAGNITUDE = 1_000_000_000;

    static final int WHITE = 0xFFFFFFFF;

    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern COLOR = Pattern.compile("#?([0-9a-fA-F]{6}|[0-9a-fA-F]{8})");
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_SEARCH = 64;

    final Document document;
    final int offset;
    /** Keys and values in turn. Nodes are many and small, so this is both smaller and faster than a map. */
    private final List<Object> fields = new ArrayList<>();
    /** Only for a node with too many fields to search. */
    private @Nullable Map<String, Object> index;

    Node(Document document, int offset) {
        this.document = document;
        this.offset = offset;
    }

    LoadException fault(String reason) {
        return document.fault(offset, reason);
    }

    /** A node at the same place with only this field, so that a value from a list can go through the getters. */
    Node holding(String key, @Nullable Object value) {
        Node holder = new Node(document, offset);
        holder.put(key, value);
        return holder;
    }

    /** A null is the same as no value. */
    void put(String key, @Nullable Object value) {
        if (value != null) {
            fields.add(key);
            fields.add(value);
            if (index != null) {
                index.put(key, value);
            }
        }
    }

    @Nullable
    Object get(String key) {
        if (fields.size() > 2 * LONGEST_SEARCH) {
            if (index == null) {
                index = fields();
            }
            return index.get(key);
        }
        for (int i = fields.size() - 2; i >= 0; i -= 2) {
            if (fields.get(i).equals(key)) {
                return fields.get(i + 1);
            }
        }
        return null;
    }

    boolean has(String key) {
        return get(key) != null;
    }

    Map<String, Object> fields() {
        Map<String, Object> all = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i += 2) {
            all.put((String) fields.get(i), fields.get(i + 1));
        }
        return all;
    }

    /** The empty string if there is none. */
    String text(String key) {
        Object value = get(key);
        if (value == null || value instanceof String) {
            return value == null ? "" : (String) value;
        }
        throw wrong(key, value, "text");
    }

    boolean flag(String key, boolean fallback) {
        Object value = get(key);
        return switch (value == null ? "" : quote(value)) {
            case "", "\"\"" -> fallback;
            case "true", "1", "\"true\"", "\"1\"" -> true;
            case "false", "0", "\"false\"", "\"0\"" -> false;
            default -> throw wrong(key, value, "true or false");
        };
    }

    /** Any number at all. */
    double number(String key, @Nullable Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof String text && NUMBER.matcher(text.strip()).matches()) {
            return Double.parseDouble(text);
        }
        throw wrong(key, value, "a number");
    }

    /** An Integer if the number is one. */
    static Object plain(double number) {
        return number == (int) number ? (Object) (int) number : (Object) number;
    }

    /** A position, a size or a factor. */
    float measure(String key, @Nullable Object value) {
        double number = number(key, value);
        if (Math.abs(number) > MAX_MAGNITUDE) {
            throw wrong(key, value, "from -" + MAX_MAGNITUDE + " to " + MAX_MAGNITUDE);
        }
        return (float) number;
    }

    float real(String key, float fallback) {
        return has(key) ? measure(key, get(key)) : fallback;
    }

    /** An opacity, which is 1 if there is none. */
    float fraction(String key) {
        return Math.max(0, Math.min(1, real(key, 1)));
    }

    /** A value that must be there. */
    int whole(String key, int min, int max) {
        double number = number(key, get(key));
        if (number < min || number > max || number != Math.rint(number)) {
            throw wrong(key, get(key), "a whole number from " + min + " to " + max);
        }
        return (int) number;
    }

    int whole(String key, int min, int max, int fallback) {
        return has(key) ? whole(key, min, max) : fallback;
    }

    /** Zero if there is none. */
    int whole(String key) {
        return whole(key, -MAX_MAGNITUDE, MAX_MAGNITUDE, 0);
    }

    /** Turns #RRGGBB or #AARRGGBB into RGBA. */
    int color(String key, int fallback) {
        String text = text(key).strip();
        if (text.isEmpty()) {
            return fallback;
        }
        if (!COLOR.matcher(text).matches()) {
            throw wrong(key, text, "a colour such as #ff8000");
        }
        String digits = text.replace("#", "");
        return Integer.rotateLeft((int) Long.parseLong(digits.length() == 6 ? "ff" + digits : digits, 16), 8);
    }

    /** The place of the value among the choices. The first is the default. */
    int choice(String key, String... choices) {
        String text = text(key).strip().toLowerCase(Locale.ROOT);
        int index = text.isEmpty() ? 0 : Arrays.asList(choices).indexOf(text);
        if (index < 0) {
            throw wrong(key, text(key), "one of " + String.join(", ", choices));
        }
        return index;
    }

    /** The file spells RIGHT_DOWN as right-down. */
    <E extends Enum<E>> E choice(String key, E[] choices) {
        String[] names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toArray(String[]::new);
        return choices[choice(key, names)];
    }

    /** Resolves a path, which is relative to the file that holds this node. */
    String path(String key) {
        String reference = text(key);
        if (isAbsolute(reference)) {
            throw fault(
                    "the path " + reference + " is absolute; put the file in the game's folder, and choose it again");
        }
        try {
            return AssetPaths.sibling(document.path, reference);
        } catch (LoadException e) {
            throw fault(reference + ": " + e.reason());
        }
    }

    /** The same for a property, which keeps a path that leads to no file of the game. */
    static String pathOrAsWritten(Document from, String reference) {
        try {
            return reference.isEmpty() || isAbsolute(reference) ? reference : AssetPaths.sibling(from.path, reference);
        } catch (LoadException e) {
            return reference;
        }
    }

    private static boolean isAbsolute(String reference) {
        return reference.matches("(?s)([A-Za-z]:)?[/\\\\].*");
    }

    /** An empty node if there is none. */
    Node child(String key) {
        Object value = get(key);
        return value == null ? new Node(document, offset) : asNode(key, value);
    }

    Node asNode(String key, @Nullable Object value) {
        if (value instanceof Node node) {
            return node;
        }
        throw wrong(key, value, "an object");
    }

    /** Empty if there is none. */
    List<?> list(String key) {
        Object value = get(key) instanceof JsonTree.Deferred deferred ? deferred.read() : get(key);
        if (value == null || value instanceof List<?>) {
            return value == null ? List.of() : (List<?>) value;
        }
        throw wrong(key, value, "a list");
    }

    List<Node> children(String key) {
        return list(key).stream().map(item -> asNode(key, item)).toList();
    }

    /** One number of a list such as a position. */
    float item(String key, int index) {
        List<?> items = list(key);
        if (index >= items.size()) {
            throw fault("\"" + key + "\" needs at least " + (index + 1) + " numbers");
        }
        return measure(key, items.get(index));
    }

    LoadException wrong(String key, @Nullable Object value, String wanted) {
        return fault(
                "\"" + key + "\" " + (value == null ? "is missing" : "must be " + wanted + ", not " + quote(value)));
    }

    /** A value as a message shows it. */
    static String quote(Object value) {
        if (value instanceof String text) {
            return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
        }
        if (value instanceof Double number) {
            return number == number.longValue() ? Long.toString(number.longValue()) : number.toString();
        }
        return value instanceof Boolean ? value.toString() : value instanceof Node ? "an object" : "a list";
    }
}
