package dev.rille.lua.internal.api.export;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Shape;
import dev.rille.lua.internal.api.Topic;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the reference page from the declarations. */
final class ReferencePage {
    private ReferencePage() {}

    static <G> String markdown(List<Topic<G>> topics) {
        StringBuilder page = new StringBuilder("""
                # Lua reference

                This page is generated from the declarations of the bindings. `[x]` is optional.
                [Writing a game](games.md) explains the hooks, handles and units.
                """);
        for (Topic<G> topic : topics) {
            page.append("\n## " + topic.title() + "\n");
            page.append(table(
                    "Function | Does",
                    topic.functions(),
                    function -> row(signature(function), function.description())));
            page.append(table(
                    "Callback | Does",
                    topic.callbacks(),
                    callback -> row(signature(callback), callback.description())));
            topic.shapes()
                    .forEach(shape -> page.append(
                            "\n**" + shape.name() + "**: " + escaped(shape.description()) + "\n" + fields(shape)));
            topic.constantGroups().forEach(group -> page.append(constants(group)));
        }
        return page.toString();
    }

    private static <T> String table(String heading, Collection<T> items, Function<T, String> row) {
        return items.isEmpty()
                ? ""
                : items.stream().map(row).collect(Collectors.joining("", "\n| " + heading + " |\n| --- | --- |\n", ""));
    }

    private static String constants(Topic.Constants group) {
        if (group.meanings().isEmpty()) {
            return "\n" + group.description() + " " + listed(group.values()) + ".\n";
        }
        return "\n" + group.description() + "\n"
                + table(
                        "Constant | Means",
                        group.values().entrySet(),
                        each -> row(
                                each.getKey() + " = " + each.getValue(),
                                requireNonNull(group.meanings().get(each.getKey()))));
    }

    private static String fields(Shape shape) {
        Map<String, List<Parameter>> alike = shape.fields().stream()
                .collect(Collectors.groupingBy(
                        Shape.Field::description,
                        LinkedHashMap::new,
                        Collectors.mapping(Shape.Field::value, Collectors.toList())));
        return table("Field | Holds", alike.entrySet(), each -> row(joined(each.getValue()), each.getKey()));
    }

    private static String row(String code, String description) {
        return "| `" + code + "` | " + escaped(description) + " |\n";
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\")
                .replace("|", "\\|")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('\n', ' ');
    }

    static String signature(ApiFunction<?> function) {
        String results = function.results().isEmpty() ? "" : " -> " + joined(function.results());
        return function.name() + "(" + joined(function.parameters()) + ")" + results;
    }

    private static String joined(List<Parameter> parameters) {
        return parameters.stream().map(ReferencePage::written).collect(Collectors.joining(", "));
    }

    private static String written(Parameter parameter) {
        String name = parameter.name() + (parameter.declaredAs().isEmpty() ? "" : ": " + parameter.declaredAs());
        if (!parameter.optional()) {
            return name;
        }
        String fallback =
                BigDecimal.valueOf(parameter.fallback()).stripTrailingZeros().toPlainString();
        return "[" + name + (parameter.fallback() == 0 ? "" : " = " + fallback) + "]";
    }

    /** Handles are opaque, so their values are left out. */
    private static String listed(Map<String, Long> values) {
        return values.entrySet().stream()
                .map(entry -> "`" + entry.getKey() + "`"
                        + (entry.getValue() > Integer.MAX_VALUE ? "" : " " + entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
