package dev.rille.runtime.tilemap.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON into nodes. */
final class JsonTree {
    /** The fields that have a number for each cell. */
    private static final Set<String> CELLS = Set.of("data", "intGridCsv");
    /** Most of an LDtk project is the layers of its levels, so only one level's nodes are in memory at a time. */
    private static final String DEFERRED = "layerInstances";

    private final Document document;
    private final JsonParser json;
    private final int base;

    /** A part of the text that is read when it is asked for. */
    record Deferred(Document document, int from, int to) {
        @Nullable
        Object read() {
            document.beginPart();
            return JsonTree.read(document, from, to);
        }
    }

    private JsonTree(Document document, JsonParser json, int base) {
        this.document = document;
        this.json = json;
        this.base = base;
    }

    static Node read(Document document) {
        if (read(document, 0, document.text.length()) instanceof Node root) {
            return root;
        }
        throw document.fault(0, "the JSON is not an object");
    }

    private static @Nullable Object read(Document document, int from, int to) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxStringLength(to).build())
                .build();
        try (JsonParser json = factory.createParser(document.text.substring(from, to))) {
            return new JsonTree(document, json, from).readAll();
        } catch (IOException e) {
            throw document.fault(from, "the JSON is damaged");
        }
    }

    private @Nullable Object readAll() throws IOException {
        try {
            json.nextToken();
            return value(0);
        } catch (JsonProcessingException e) {
            throw document.fault(base + (int) json.currentLocation().getCharOffset(), describe(e));
        }
    }

    /** Jackson goes on to name its own classes and settings. */
    private static String describe(JsonProcessingException fault) {
        String cause = String.valueOf(fault.getOriginalMessage());
        if (cause.contains("end-of-input")) {
            return "the file ends in the middle of the JSON";
        }
        return fault instanceof StreamConstraintsException
                ? "the JSON is nested too deep, or has a number or a name that is too long"
                : "the JSON is damaged: "
                        + cause.replaceFirst("(?s)(: | \\(for | \\(code ).*", "")
                                .replace("('", "'");
    }

    private int offset() {
        return base + (int) json.currentTokenLocation().getCharOffset();
    }

    private @Nullable Object value(int depth) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> list(new ArrayList<>(), json.nextToken(), depth);
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> null;
        };
    }

    private Node object(int depth) throws IOException {
        Node node = new Node(document, offset());
        document.admit(1, depth, node.offset);
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            document.admit(1, depth, node.offset);
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (isList && key.equals(DEFERRED) && node.has("pxWid")) {
                int from = offset();
                json.skipChildren();
                node.put(key, new Deferred(document, from, offset() + 1));
            } else {
                node.put(key, isList && CELLS.contains(key) ? cells(depth + 1) : value(depth + 1));
            }
        }
        return node;
    }

    private List<@Nullable Object> list(List<@Nullable Object> items, JsonToken first, int depth) throws IOException {
        int offset = offset();
        for (JsonToken token = first; token != JsonToken.END_ARRAY; token = json.nextToken()) {
            document.admit(1, depth, offset);
            items.add(value(depth + 1));
        }
        return items;
    }

    /** A custom property may have the same name, and hold something else. */
    private Object cells(int depth) throws IOException {
        JsonToken token = json.nextToken();
        if (token != JsonToken.END_ARRAY && !token.isNumeric()) {
            return list(new ArrayList<>(), token, depth);
        }
        IntList cells = new IntList();
        for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
            double cell = token.isNumeric() ? json.getDoubleValue() : Double.NaN;
            if (!TiledCells.isCell(cell)) {
                throw document.fault(offset(), TiledCells.notACell(json.getText()));
            }
            cells.add((int) (long) cell);
        }
        return cells.toArray();
    }
}
