package dev.rille.lua.internal.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the declarations as LuaLS reads them. */
public final class EditorDefinitions {
    private static final Set<String> KEYWORDS = Set.of("end", "function", "repeat", "until", "in", "local");

    private EditorDefinitions() {}

    public static <G> String luals(List<Topic<G>> topics) {
        StringBuilder file = new StringBuilder("---@meta\n");
        for (Topic<G> topic : topics) {
            topic.functions().forEach(function -> file.append(definition(function)));
            topic.constantGroups()
                    .forEach(group ->
                            group.values().forEach((name, value) -> file.append("\n" + name + " = " + value + "\n")));
        }
        return file.toString();
    }

    private static String definition(ApiFunction<?> function) {
        StringBuilder text = new StringBuilder("\n---" + function.description() + "\n");
        function.parameters()
                .forEach(each ->
                        text.append("---@param " + name(each) + (each.optional() ? "? " : " ") + type(each) + "\n"));
        function.results()
                .forEach(each ->
                        text.append("---@return " + type(each) + (each.optional() ? "? " : " ") + name(each) + "\n"));
        return text + "function " + function.name() + "("
                + function.parameters().stream().map(EditorDefinitions::name).collect(Collectors.joining(", "))
                + ") end\n";
    }

    private static String name(Parameter parameter) {
        return KEYWORDS.contains(parameter.name()) ? parameter.name() + "_" : parameter.name();
    }

    private static String type(Parameter parameter) {
        return switch (parameter.type()) {
            case HANDLE -> "integer";
            case ANY -> "any";
            case NAME_OR_INDEX, PATH_OR_HANDLE -> "string|integer";
            default -> parameter.type().label();
        };
    }
}
