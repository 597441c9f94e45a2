package dev.rille.lua.internal.api.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Entries as the XML of raylib's parser, whose generators look for its root element by name. */
final class XmlListing {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n<raylibAPI>\n");

    private XmlListing() {}

    static String of(Entry api) {
        XmlListing listing = new XmlListing();
        listing.section(
                "Defines",
                api.list("defines"),
                each -> element("Define", each, "name=name type=type value=value") + " />");
        listing.section(
                "Structs",
                api.list("structs"),
                each -> parent(
                        "Struct", each, "name=name", "field", field -> element("Field", field, "type=type name=name")));
        listing.section("Aliases", api.list("aliases"), each -> element("Alias", each, "type=type name=name") + " />");
        listing.section(
                "Enums",
                api.list("enums"),
                each -> parent(
                        "Enum",
                        each,
                        "name=name",
                        "value",
                        value -> element("Value", value, "name=name integer=value")));
        listing.section("Callbacks", api.list("callbacks"), each -> function("Callback", each));
        listing.section("Functions", api.list("functions"), each -> function("Function", each));
        return listing.xml + "</raylibAPI>\n";
    }

    private void section(String tag, List<Entry> entries, Function<Entry, String> write) {
        xml.append("    <" + tag + " count=\"" + entries.size() + "\">\n");
        entries.forEach(entry -> xml.append(write.apply(entry).indent(8)));
        xml.append("    </" + tag + ">\n");
    }

    private static String function(String tag, Entry entry) {
        return parent(
                tag,
                entry,
                "name=name retType=returnType",
                "param",
                parameter -> element("Param", parameter, "type=type name=name"));
    }

    private static String parent(
            String tag, Entry entry, String attributes, String child, Function<Entry, String> write) {
        List<Entry> children = entry.list(child + "s");
        return "<" + tag + attributes(entry, attributes) + " " + child + "Count=\"" + children.size() + "\""
                + attributes(entry, "desc=description") + ">\n"
                + children.stream()
                        .map(each -> "    " + write.apply(each) + " />\n")
                        .collect(Collectors.joining()) + "</" + tag + ">";
    }

    private static String element(String tag, Entry entry, String attributes) {
        return "<" + tag + attributes(entry, attributes + " desc=description");
    }

    /** Each word is an attribute, and the key that has its value. */
    private static String attributes(Entry entry, String words) {
        return Arrays.stream(words.split(" ", -1))
                .map(word -> word.split("=", -1))
                .map(pair -> " " + pair[0] + "=\"" + escaped(entry.text(pair[1])) + "\"")
                .collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\t", "&#9;");
    }
}
