package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.internal.XmlScanner;
import dev.rille.loader.internal.XmlScanner.Event;
import dev.rille.loader.internal.XmlScanner.Malformed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads Tiled's XML into the nodes that its JSON would give, so that one reader serves both. */
final class TmxTree {
    private final Document document;
    private final XmlScanner xml;

    private TmxTree(Document document) {
        this.document = document;
        xml = new XmlScanner(document.text);
    }

    static Node read(Document document) {
        try {
            return new TmxTree(document).root();
        } catch (Malformed e) {
            throw document.fault(e.offset, String.valueOf(e.getMessage()));
        }
    }

    private Node root() throws Malformed {
        if (xml.next() != Event.START) {
            throw document.fault(xml.offset(), "the XML has no element");
        }
        String name = xml.name();
        Node root = element(0);
        root.put("type", name);
        return root;
    }

    /** Reads from a start tag to its end tag. */
    private Node element(int depth) throws Malformed {
        Element element = new Element(xml.name(), new Node(document, xml.offset()));
        List<String> attributes = xml.attributes();
        document.admit(1 + attributes.size() / 2, depth, xml.offset());
        for (int i = 0; i < attributes.size(); i += 2) {
            element.node.put(attributes.get(i), attributes.get(i + 1));
        }
        StringBuilder text = new StringBuilder();
        IntList cells = new IntList();
        boolean holdsCells = element.name.equals("data") || element.name.equals("chunk");
        for (Event event = xml.next(); event != Event.END; event = xml.next()) {
            if (event == Event.TEXT) {
                text.append(xml.text());
            } else if (holdsCells && xml.name().equals("tile")) {
                cells.add(cell());
            } else {
                element.adopt(xml.name(), element(depth + 1));
            }
        }
        if (holdsCells) {
            element.node.put("data", cells.size() > 0 ? cells.toArray() : text.toString());
        } else {
            element.adoptText(text);
        }
        return element.node;
    }

    /** A cell makes no node, since there may be millions. */
    private int cell() throws Malformed {
        String gid = xml.attribute("gid");
        long cell = gid == null ? 0 : TiledCells.parse(gid, 0, gid.length());
        if (gid != null && cell < 0) {
            throw document.fault(xml.offset(), TiledCells.notACell(gid));
        }
        for (int open = 1; open > 0; ) {
            Event event = xml.next();
            open += event == Event.START ? 1 : event == Event.END ? -1 : 0;
        }
        return (int) cell;
    }

    private static final class Element {
        final String name;
        final Node node;
        private final Map<String, List<Node>> lists = new HashMap<>();

        Element(String name, Node node) {
            this.name = name;
            this.node = node;
        }

        void adoptText(StringBuilder text) {
            if (name.equals("text")) {
                node.put("text", text.toString());
            } else if (!node.has("value") && !text.isEmpty() && (name.equals("property") || name.equals("item"))) {
                node.put("value", text.toString());
            }
        }

        /** What Tiled does not write, or what only the editor needs, is dropped. */
        void adopt(String childName, Node child) {
            switch (childName) {
                case "layer" -> addLayer("tilelayer", child);
                case "imagelayer", "group" -> addLayer(childName, child);
                case "objectgroup" -> {
                    if (name.equals("tile")) {
                        node.put(childName, child);
                    } else {
                        addLayer(childName, child);
                    }
                }
                case "tileset", "object" -> {
                    if (name.equals("template")) {
                        node.put(childName, child);
                    } else {
                        add(childName + "s", child);
                    }
                }
                case "tile", "chunk", "frame", "item" -> add(childName + "s", child);
                case "property" -> add("properties", child);
                case "properties" -> child.children("properties").forEach(property -> add("properties", property));
                case "animation" -> node.put(childName, child.get("frames"));
                case "tileoffset", "grid", "text" -> node.put(childName, child);
                case "ellipse", "point", "capsule" -> node.put(childName, true);
                case "polygon", "polyline" -> node.put(childName, points(child));
                case "data" -> adoptData(child);
                case "image" -> adoptImage(child);
                default -> {}
            }
        }

        private void addLayer(String type, Node layer) {
            layer.put("type", type);
            add("layers", layer);
        }

        private void add(String key, Node child) {
            if (!lists.containsKey(key)) {
                lists.put(key, new ArrayList<>());
                node.put(key, lists.get(key));
            }
            lists.get(key).add(child);
        }

        private void adoptData(Node data) {
            for (String key : List.of("encoding", "compression", "chunks", "data")) {
                node.put(key, data.get(key));
            }
        }

        private void adoptImage(Node image) {
            node.put("image", image.get("source"));
            node.put("imagewidth", image.get("width"));
            node.put("imageheight", image.get("height"));
            node.put("transparentcolor", image.get("trans"));
            node.put("imagedata", image.get("data"));
        }

        private static List<Node> points(Node shape) {
            List<Node> points = new ArrayList<>();
            for (String pair : shape.text("points").split(" ", -1)) {
                int comma = pair.indexOf(',');
                if (comma >= 0) {
                    shape.document.admit(3, 0, shape.offset);
                    Node point = new Node(shape.document, shape.offset);
                    point.put("x", pair.substring(0, comma));
                    point.put("y", pair.substring(comma + 1));
                    points.add(point);
                } else if (!pair.isEmpty()) {
                    throw shape.wrong("points", pair, "pairs such as 0,8");
                }
            }
            return points;
        }
    }
}
