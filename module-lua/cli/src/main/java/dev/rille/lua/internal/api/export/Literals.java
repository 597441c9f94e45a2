package dev.rille.lua.internal.api.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Entries as JSON or as a Lua table, which differ only in their punctuation. */
record Literals(String listOpen, String listClose, String keyFormat, String controlFormat) {
    static String json(Entry api) {
        return new Literals("[", "]", "\"%s\": ", "\\u%04x").write(api, "") + "\n";
    }

    static String lua(Entry api) {
        return "return " + new Literals("{", "}", "%s = ", "\\%03d").write(api, "") + "\n";
    }

    private String write(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Entry entry) {
            return block(
                    "{",
                    entry.values().entrySet().stream()
                            .map(field -> String.format(Locale.ROOT, keyFormat, field.getKey())
                                    + write(field.getValue(), inner)),
                    "}",
                    indent);
        }
        if (value instanceof List<?> list) {
            return block(listOpen, list.stream().map(item -> write(item, inner)), listClose, indent);
        }
        return value instanceof String text ? quoted(text) : value.toString();
    }

    private static String block(String open, Stream<String> items, String close, String indent) {
        return items.map(item -> "\n" + indent + "  " + item)
                .collect(Collectors.joining(",", open, "\n" + indent + close));
    }

    private String quoted(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' '
                        ? String.format(Locale.ROOT, controlFormat, c)
                        : (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
