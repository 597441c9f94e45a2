package dev.rille.runtime.text.internal.bitmap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the text form of BMFont, where each line is a word and then fields such as {@code x=4} or {@code file="a b.png"}. */
final class BmFontText {
    private static final int MOST_FIELDS = 100;

    private final String line;
    private int at;

    private BmFontText(String line) {
        this.line = line;
    }

    static void read(String path, String text, Consumer<BmFontEntry> sink) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            BmFontText reader = new BmFontText(lines.next());
            String kind = reader.name();
            if (!kind.isEmpty()) {
                sink.accept(new BmFontEntry(path, "line " + number, kind, reader.fields()));
            }
        }
    }

    private Map<String, String> fields() {
        Map<String, String> fields = new HashMap<>();
        while (at < line.length() && fields.size() < MOST_FIELDS) {
            String name = name();
            skipSpaces();
            if (line.startsWith("=", at)) {
                at++;
                fields.putIfAbsent(name, value());
            }
        }
        return fields;
    }

    private String name() {
        skipSpaces();
        int start = at;
        while (!endsWord(at) && line.charAt(at) != '=') {
            at++;
        }
        return line.substring(start, at);
    }

    /** Tools do not escape quotes, and write {@code letter="""}. So a quote closes a value only at the end of a word. */
    private String value() {
        skipSpaces();
        boolean quoted = line.startsWith("\"", at);
        int start = quoted ? ++at : at;
        while (quoted ? at < line.length() && !(line.charAt(at) == '"' && endsWord(at + 1)) : !endsWord(at)) {
            at++;
        }
        String value = line.substring(start, at);
        at = Math.min(line.length(), at + 1);
        return value;
    }

    private boolean endsWord(int index) {
        return index >= line.length() || line.charAt(index) <= ' ' || line.charAt(index) == '\u00A0';
    }

    private void skipSpaces() {
        while (at < line.length() && endsWord(at)) {
            at++;
        }
    }
}
