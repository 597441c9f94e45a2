package dev.rille.loader.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The files that a map, a tileset or a template of Tiled refers to, or a project of LDtk. */
final class MapReferences {
    private static final Pattern REFERRING =
            Pattern.compile("(?i)[^?#]*\\.(tm[xj]|ts[xj]|t[xj]|ldtk|json|xml)([?#].*)?");

    private static final Set<String> XML_ROOTS = Set.of("map", "tileset", "template");
    private static final Set<String> JSON_KEYS =
            Set.of("source", "image", "template", "relPath", "bgRelPath", "externalRelPath");
    private static final Pattern JSON_PLACES = Pattern.compile("(/tilesets/\\d+|/tileset)/source"
            + "|(/tilesets/\\d+)?(/tiles/\\d+)?/image|(/layers/\\d+)++/(image|objects/\\d+/template)"
            + "|/defs/tilesets/\\d+/relPath|(/worlds/\\d+)?/levels/\\d+/(bg|external)RelPath");
    /** Other programs write JSON too, with fields of the same names. */
    private static final Set<String> JSON_MARKS = Set.of("tilewidth", "firstgid", "pxWid");

    private MapReferences() {}

    static boolean canRefer(String path) {
        return REFERRING.matcher(path).matches();
    }

    /** A damaged file gives nothing here, and is reported when the map is decoded. */
    static List<String> in(String text) {
        try {
            Set<String> names = text.stripLeading().startsWith("<") ? inXml(text) : inJson(text);
            return names.stream().filter(name -> !name.isEmpty()).toList();
        } catch (XmlScanner.Malformed | IOException e) {
            return List.of();
        }
    }

    private static Set<String> inXml(String text) throws XmlScanner.Malformed {
        Set<String> names = new LinkedHashSet<>();
        XmlScanner xml = new XmlScanner(text);
        if (xml.next() != XmlScanner.Event.START || !XML_ROOTS.contains(xml.name())) {
            return names;
        }
        for (XmlScanner.Event event = xml.next(); event != XmlScanner.Event.FINISHED; event = xml.next()) {
            String name = event == XmlScanner.Event.START
                    ? xml.attribute(xml.name().equals("object") ? "template" : "source")
                    : null;
            if (name != null) {
                names.add(name);
            }
        }
        return names;
    }

    private static Set<String> inJson(String text) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        boolean isMapFile = false;
        try (JsonParser json = new JsonFactory().createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String key = token.isScalarValue() ? json.currentName() : null;
                isMapFile |= key != null && JSON_MARKS.contains(key);
                if (key != null
                        && token == JsonToken.VALUE_STRING
                        && JSON_KEYS.contains(key)
                        && JSON_PLACES
                                .matcher(
                                        json.getParsingContext().pathAsPointer().toString())
                                .matches()) {
                    names.add(json.getText());
                }
            }
        }
        return isMapFile ? names : Set.of();
    }
}
