package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Entries as the plain listing of raylib's parser. */
final class TextListing {
    private final StringBuilder text = new StringBuilder();

    private TextListing() {}

    static String of(Entry api) {
        TextListing listing = new TextListing();
        listing.section(
                "Defines",
                "Define %03d",
                api.list("defines"),
                each -> "\n" + lines(each, "name", "type", "value", "description"));
        listing.section(
                "Structures",
                "Struct %02d",
                api.list("structs"),
                each -> counted(each, "fields", "fields")
                        + lines(each, "name", "description")
                        + numbered(
                                "Field",
                                each.list("fields"),
                                field -> field.text("type") + " " + field.text("name") + " // "
                                        + oneLine(field.text("description"))));
        listing.section(
                "Aliases",
                "Alias %03d",
                api.list("aliases"),
                each -> "\n" + lines(each, "type", "name", "description"));
        listing.section(
                "Enums",
                "Enum %02d",
                api.list("enums"),
                each -> counted(each, "values", "values")
                        + lines(each, "name", "description")
                        + each.list("values").stream()
                                .map(value -> "  Value[" + value.text("name") + "]: " + value.text("value") + "\n")
                                .collect(Collectors.joining()));
        listing.section("Callbacks", "Callback %03d", api.list("callbacks"), TextListing::function);
        listing.section("Functions", "Function %03d", api.list("functions"), TextListing::function);
        return listing.text.toString();
    }

    private void section(String title, String numbering, List<Entry> entries, Function<Entry, String> afterName) {
        text.append("\n" + title + " found: " + entries.size() + "\n\n");
        for (int i = 0; i < entries.size(); i++) {
            text.append(String.format(Locale.ROOT, numbering, i + 1) + ": "
                    + entries.get(i).text("name") + afterName.apply(entries.get(i)));
        }
    }

    private static String function(Entry entry) {
        List<Entry> parameters = entry.list("params");
        return "()" + counted(entry, "params", "input parameters") + lines(entry, "name") + "  Return type: "
                + entry.text("returnType") + "\n" + lines(entry, "description")
                + (parameters.isEmpty()
                        ? "  No input parameters\n"
                        : numbered(
                                "Param", parameters, each -> each.text("name") + " (type: " + each.text("type") + ")"));
    }

    private static String counted(Entry entry, String key, String noun) {
        return " (" + entry.list(key).size() + " " + noun + ")\n";
    }

    private static String lines(Entry entry, String... keys) {
        return Arrays.stream(keys)
                .map(key -> "  " + Names.pascal(key) + ": " + oneLine(entry.text(key)) + "\n")
                .collect(Collectors.joining());
    }

    private static String numbered(String label, List<Entry> entries, Function<Entry, String> write) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> "  " + label + "[" + (i + 1) + "]: " + write.apply(entries.get(i)) + "\n")
                .collect(Collectors.joining());
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ');
    }
}
