package dev.rille.lua.internal.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the reference page from the declarations. */
public final class ReferencePage {
    private ReferencePage() {}

    public static <G> String markdown(List<Topic<G>> topics) {
        StringBuilder page = new StringBuilder("""
                # Lua reference

                This page is generated from the declarations of the bindings. `[x]` is optional.
                [Writing a game](games.md) explains the hooks, handles and units.
                """);
        for (Topic<G> topic : topics) {
            page.append("\n## ").append(topic.title()).append("\n\n| Function | Does |\n| --- | --- |\n");
            topic.functions()
                    .forEach(function ->
                            page.append("| `" + signature(function) + "` | " + function.description() + " |\n"));
            topic.constantGroups()
                    .forEach(group -> page.append("\n" + group.description() + " " + listed(group.values()) + ".\n"));
        }
        return page.toString();
    }

    private static String signature(ApiFunction<?> function) {
        String results = function.results().isEmpty() ? "" : " -> " + joined(function.results());
        return function.name() + "(" + joined(function.parameters()) + ")" + results;
    }

    private static String joined(List<Parameter> parameters) {
        return parameters.stream().map(ReferencePage::written).collect(Collectors.joining(", "));
    }

    private static String written(Parameter parameter) {
        if (!parameter.optional()) {
            return parameter.name();
        }
        String fallback =
                BigDecimal.valueOf(parameter.fallback()).stripTrailingZeros().toPlainString();
        return "[" + parameter.name() + (parameter.fallback() == 0 ? "" : " = " + fallback) + "]";
    }

    /** Handles are opaque, so their values are left out. */
    private static String listed(Map<String, Long> values) {
        return values.entrySet().stream()
                .map(entry -> "`" + entry.getKey() + "`"
                        + (entry.getValue() > Integer.MAX_VALUE ? "" : " " + entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
