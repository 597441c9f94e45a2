package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Shape;
import dev.rille.lua.internal.api.Topic;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the declarations as LuaLS reads them. */
final class EditorDefinitions {
    private static final Set<String> KEYWORDS = Set.of("end", "function", "repeat", "until", "in", "local");

    /** What the dialect has beyond Lua 5.2. */
    private static final String UTF8 = """

        ---@class rille.Utf8
        ---@field charpattern string
        ---@field char fun(...: integer): string
        ---@field codes fun(text: string): fun(): integer, integer
        ---@field codepoint fun(text: string, from?: integer, to?: integer): integer, ...
        ---@field len fun(text: string, from?: integer, to?: integer): integer?, integer?
        ---@field offset fun(text: string, count: integer, from?: integer): integer?
        utf8 = {}
        unpack = table.unpack
        loadstring = load
        """;

    private EditorDefinitions() {}

    static <G> String luals(List<Topic<G>> topics) {
        StringBuilder file = new StringBuilder("---@meta\n");
        for (Topic<G> topic : topics) {
            topic.shapes().forEach(shape -> file.append(definition(shape)));
            topic.functionTypes().forEach(callback -> file.append(alias(callback)));
            topic.functions().forEach(function -> file.append(definition(function)));
            topic.constantGroups()
                    .forEach(group -> group.values()
                            .forEach((name, value) ->
                                    file.append(comment(group.descriptions().getOrDefault(name, group.description()))
                                            + name + " = " + value + "\n")));
        }
        return file.append(UTF8).toString();
    }

    private static String comment(String text) {
        return "\n---" + text.replace("\n", "\n---") + "\n";
    }

    private static String definition(Shape shape) {
        return comment(shape.description()) + "---@class rille." + shape.name() + "\n"
                + shape.fields().stream()
                        .map(field -> "---@field " + field.name()
                                + (field.optional() ? "? " : " ") + type(field) + " "
                                + describe(field) + "\n")
                        .collect(Collectors.joining());
    }

    private static String alias(ApiFunction callback) {
        return comment(callback.description()) + "---@alias rille." + callback.name() + " fun("
                + callback.parameters().stream()
                        .map(each -> name(each) + (each.optional() ? "?: " : ": ") + type(each))
                        .collect(Collectors.joining(", "))
                + ")"
                + callback.results().stream()
                        .map(each -> ": " + type(each) + (each.optional() ? "?" : ""))
                        .collect(Collectors.joining())
                + "\n";
    }

    private static String definition(ApiFunction function) {
        StringBuilder text = new StringBuilder(comment(function.description()));
        function.parameters()
                .forEach(each -> text.append("---@param " + name(each) + (each.optional() ? "? " : " ") + type(each)
                        + " " + describe(each) + "\n"));
        function.results()
                .forEach(each -> text.append("---@return " + type(each) + (each.optional() ? "? " : " ") + name(each)
                        + " " + describe(each) + "\n"));
        return text + "function " + function.name() + "("
                + function.parameters().stream().map(EditorDefinitions::name).collect(Collectors.joining(", "))
                + ") end\n";
    }

    private static String name(Parameter parameter) {
        return KEYWORDS.contains(parameter.name()) ? parameter.name() + "_" : parameter.name();
    }

    /** The description with the default, on one line. */
    static String describe(Parameter parameter) {
        Parameter.Default given = parameter.byDefault();
        String description = parameter.description().replace('\n', ' ');
        return given == null
                ? description
                : description + " Default: " + (given.isCode() ? Markdown.code(given.text()) : given.text()) + ".";
    }

    static String type(Parameter parameter) {
        if (!parameter.declaredAs().isEmpty()) {
            return "rille." + parameter.declaredAs();
        }
        return switch (parameter.type()) {
            case HANDLE -> "integer";
            case ONE_OR_LIST -> parameter.kind() == null ? "number|number[]" : "integer|integer[]";
            case ANY -> "any";
            case NAME_OR_INDEX, PATH_OR_HANDLE -> "string|integer";
            case NUMBER, INTEGER, BOOLEAN, STRING, FUNCTION, TABLE ->
                parameter.type().label();
        };
    }
}
