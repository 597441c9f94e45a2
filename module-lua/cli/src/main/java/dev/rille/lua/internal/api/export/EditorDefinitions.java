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
    private static final String DIALECT = """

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

        ---@class rille.Bit
        ---@field tobit fun(x: number): integer
        ---@field tohex fun(x: number, digits?: integer): string
        ---@field bnot fun(x: number): integer
        ---@field bswap fun(x: number): integer
        ---@field band fun(x: number, ...: number): integer
        ---@field bor fun(x: number, ...: number): integer
        ---@field bxor fun(x: number, ...: number): integer
        ---@field lshift fun(x: number, by: integer): integer
        ---@field rshift fun(x: number, by: integer): integer
        ---@field arshift fun(x: number, by: integer): integer
        ---@field rol fun(x: number, by: integer): integer
        ---@field ror fun(x: number, by: integer): integer
        bit = {}
        ---@param f function|integer
        ---@param environment table
        ---@return function
        function setfenv(f, environment) end
        ---@param f? function|integer
        ---@return table
        function getfenv(f) end
        ---@param metatable? boolean|userdata
        ---@return userdata
        function newproxy(metatable) end
        ---@param list table
        ---@return integer
        function table.getn(list) end
        ---@param from table
        ---@param first integer
        ---@param last integer
        ---@param at integer
        ---@param to? table
        ---@return table
        function table.move(from, first, last, at, to) end
        ---@param format string
        ---@param ... string|number
        ---@return string
        function string.pack(format, ...) end
        ---@param format string
        ---@param bytes string
        ---@param position? integer
        ---@return any ...
        function string.unpack(format, bytes, position) end
        ---@param format string
        ---@return integer
        function string.packsize(format) end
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
        return file.append(DIALECT).toString();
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
