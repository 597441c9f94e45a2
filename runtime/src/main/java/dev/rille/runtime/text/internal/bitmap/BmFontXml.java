package dev.rille.runtime.text.internal.bitmap;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.XmlScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the XML form of BMFont, where each element is an entry and its attributes are the fields. */
final class BmFontXml {
    private final String xml;
    private int line = 1;
    private int counted;

    private BmFontXml(String xml) {
        this.xml = xml;
    }

    static void read(String path, String xml, Consumer<BmFontEntry> sink) {
        BmFontXml lines = new BmFontXml(xml);
        XmlScanner scanner = new XmlScanner(xml);
        try {
            for (XmlScanner.Event event = scanner.next(); event != XmlScanner.Event.FINISHED; event = scanner.next()) {
                if (event == XmlScanner.Event.START) {
                    sink.accept(new BmFontEntry(
                            path, lines.placeOf(scanner.offset()), scanner.name(), fields(scanner.attributes())));
                }
            }
        } catch (XmlScanner.Malformed e) {
            throw new LoadException(path, lines.placeOf(e.offset) + ": " + e.getMessage(), e);
        }
    }

    private static Map<String, String> fields(List<String> namesAndValues) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.size(); i += 2) {
            fields.put(namesAndValues.get(i), namesAndValues.get(i + 1));
        }
        return fields;
    }

    /** Offsets come in order, so each line is counted once. */
    private String placeOf(int offset) {
        for (; counted < Math.min(offset, xml.length()); counted++) {
            line += xml.charAt(counted) == '\n' ? 1 : 0;
        }
        return "line " + line;
    }
}
