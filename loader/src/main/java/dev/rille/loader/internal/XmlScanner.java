package dev.rille.loader.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML one tag at a time, since a browser has no {@code javax.xml}. It passes over a DOCTYPE, and knows only XML's
 * five entities and numbered characters. So a file can neither reach another file nor grow as it is read.
 */
public final class XmlScanner {
    /** What {@link #next} found. An empty element gives a start and an end. */
    public enum Event {
        START,
        TEXT,
        END,
        FINISHED
    }

    /** The text is not well-formed. The message is the cause. */
    public static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        /** Where the fault lies in the text. */
        public final int offset;

        private Malformed(String reason, int offset) {
            super(reason);
            this.offset = offset;
        }
    }

    private static final int LONGEST_ENTITY = 40;

    private final String xml;
    private final Deque<String> open = new ArrayDeque<>();
    /** Names and values in turn. */
    private final List<String> attributes = new ArrayList<>();

    private int at;
    private int start;
    private String name = "";
    private String text = "";
    private boolean isEmptyElement;

    public XmlScanner(String xml) {
        this.xml = xml;
    }

    /** The element that starts or ends. */
    public String name() {
        return name;
    }

    /** The characters of a {@code TEXT}. One element may have several. */
    public String text() {
        return text;
    }

    /** Where the last event begins. */
    public int offset() {
        return start;
    }

    /** The attributes of a {@code START}, as names and values in turn. The list is reused. */
    public List<String> attributes() {
        return attributes;
    }

    public @Nullable String attribute(String wanted) {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equals(wanted)) {
                return attributes.get(i + 1);
            }
        }
        return null;
    }

    public Event next() throws Malformed {
        if (isEmptyElement) {
            isEmptyElement = false;
            return Event.END;
        }
        while (at < xml.length()) {
            start = at;
            if (xml.charAt(at) != '<') {
                int tag = xml.indexOf('<', at);
                at = tag < 0 ? xml.length() : tag;
                if (!open.isEmpty()) {
                    text = unescaped(start, at, false);
                    return Event.TEXT;
                }
            } else if (accept("</")) {
                return endTag();
            } else if (accept("<![CDATA[")) {
                int from = at;
                skipPast("]]>");
                text = withPlainLineEnds(xml.substring(from, at - 3));
                return Event.TEXT;
            } else if (accept("<!--")) {
                skipPast("-->");
            } else if (accept("<?")) {
                skipPast("?>");
            } else if (accept("<!")) {
                skipDeclaration();
            } else {
                return startTag();
            }
        }
        if (!open.isEmpty()) {
            throw new Malformed("the file ends before </" + open.peek() + ">", at);
        }
        return Event.FINISHED;
    }

    private Event startTag() throws Malformed {
        at++;
        name = word();
        attributes.clear();
        for (skipSpace(); !accept(">"); skipSpace()) {
            if (accept("/>")) {
                isEmptyElement = true;
                return Event.START;
            }
            attributes.add(word());
            expect("=");
            attributes.add(quoted());
        }
        open.push(name);
        return Event.START;
    }

    private Event endTag() throws Malformed {
        name = word();
        expect(">");
        String due = open.poll();
        if (!name.equals(due)) {
            throw new Malformed(
                    "</" + name + "> " + (due == null ? "ends nothing" : "stands where </" + due + "> is due"), start);
        }
        return Event.END;
    }

    private String quoted() throws Malformed {
        skipSpace();
        if (!accept("\"") && !accept("'")) {
            throw expected("a value in quotes");
        }
        int from = at;
        skipPast(xml.substring(at - 1, at));
        return unescaped(from, at - 1, true);
    }

    /** Stops at the bracket of a DOCTYPE too. The declarations within are then passed over one by one. */
    private void skipDeclaration() throws Malformed {
        while (at < xml.length()) {
            char c = xml.charAt(at++);
            if (c == '>' || c == '[') {
                return;
            } else if (c == '"' || c == '\'') {
                skipPast(String.valueOf(c));
            }
        }
    }

    private String word() throws Malformed {
        int from = at;
        while (at < xml.length() && isInName(xml.charAt(at))) {
            at++;
        }
        if (at == from) {
            throw expected("a name");
        }
        return xml.substring(from, at);
    }

    private static boolean isInName(char c) {
        return c > 127 || Character.isLetterOrDigit(c) || "_:.-".indexOf(c) >= 0;
    }

    private void skipSpace() {
        while (at < xml.length() && xml.charAt(at) <= ' ') {
            at++;
        }
    }

    private boolean accept(String token) {
        boolean found = xml.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) throws Malformed {
        skipSpace();
        if (!accept(token)) {
            throw expected("\"" + token + "\"");
        }
    }

    private void skipPast(String token) throws Malformed {
        int found = xml.indexOf(token, at);
        if (found < 0) {
            throw new Malformed("the file ends before the closing " + token, at);
        }
        at = found + token.length();
    }

    private Malformed expected(String what) {
        return new Malformed(at < xml.length() ? "the XML is damaged: expected " + what : "the file ends in a tag", at);
    }

    private String unescaped(int from, int to, boolean isAttribute) throws Malformed {
        String raw = withPlainLineEnds(xml.substring(from, to));
        if (isAttribute) {
            raw = raw.replace('\n', ' ').replace('\t', ' ');
        }
        int entity = raw.indexOf('&');
        if (entity < 0) {
            return raw;
        }
        StringBuilder plain = new StringBuilder();
        int done = 0;
        for (; entity >= 0; entity = raw.indexOf('&', done)) {
            int end = raw.indexOf(';', entity);
            if (end < 0 || end - entity > LONGEST_ENTITY) {
                throw new Malformed("an & must be written as &amp;", from + entity);
            }
            plain.append(raw, done, entity).appendCodePoint(character(raw.substring(entity + 1, end), from + entity));
            done = end + 1;
        }
        return plain.append(raw, done, raw.length()).toString();
    }

    private static String withPlainLineEnds(String raw) {
        return raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static int character(String entity, int offset) throws Malformed {
        int named = List.of("lt", "gt", "amp", "quot", "apos").indexOf(entity);
        if (named >= 0) {
            return "<>&\"'".charAt(named);
        }
        int code = entity.matches("#[0-9]{1,9}")
                ? Integer.parseInt(entity.substring(1))
                : entity.matches("#x[0-9a-fA-F]{1,7}") ? Integer.parseInt(entity.substring(2), 16) : -1;
        if (!Character.isValidCodePoint(code)) {
            throw new Malformed("the entity &" + entity + "; is not supported; write its text in its place", offset);
        }
        return code;
    }
}
