package dev.rille.lua.internal.api.export;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of the reference, about a topic or a {@code rille.*} module. All of its text is Markdown.
 *
 * @param name its file's name, without the extension
 * @param callbacks the types of functions that a game passes as arguments
 */
record Page(
        String name,
        String title,
        String introduction,
        List<Topic.Guide> guides,
        String example,
        List<Function> functions,
        List<Function> callbacks,
        List<Type> types,
        List<Topic.Constants> constants) {
    /** One form of a function or a method. */
    record Function(String name, String description, List<Value> parameters, List<Value> results) {
        /** Such as {@code rgba(r, g, b, [a = 255]) -> color}. */
        String signature() {
            return name + "(" + parameters.stream().map(Value::inSignature).collect(Collectors.joining(", ")) + ")"
                    + (results.isEmpty()
                            ? ""
                            : results.stream().map(Value::name).collect(Collectors.joining(", ", " -> ", "")));
        }
    }

    /** A parameter, a result or a field. */
    record Value(
            String name, String type, String description, boolean optional, Parameter.@Nullable Default byDefault) {
        static Value of(Parameter declared, String type) {
            return new Value(declared.name(), type, declared.description(), declared.optional(), declared.byDefault());
        }

        private String inSignature() {
            boolean showsDefault =
                    byDefault != null && byDefault.isCode() && !byDefault.text().equals("nil");
            return optional
                    ? "[" + name
                            + (showsDefault ? " = " + requireNonNull(byDefault).text() : "") + "]"
                    : name;
        }
    }

    /** A kind of table or object. */
    record Type(String name, String description, List<Value> fields) {}

    static Page of(Topic<?> topic) {
        return new Page(
                topic.page(),
                topic.title(),
                topic.introduction(),
                topic.guides(),
                topic.example(),
                Stream.concat(topic.hooks().stream(), topic.functions().stream())
                        .map(Page::function)
                        .toList(),
                topic.callbacks().stream().map(Page::function).toList(),
                topic.shapes().stream()
                        .map(shape -> new Type(shape.name(), shape.description(), values(shape.fields())))
                        .toList(),
                topic.constantGroups());
    }

    static Function function(ApiFunction declared) {
        return new Function(
                declared.name(), declared.description(), values(declared.parameters()), values(declared.results()));
    }

    private static List<Value> values(List<Parameter> declared) {
        return declared.stream().map(each -> Value.of(each, typeInWords(each))).toList();
    }

    private static String typeInWords(Parameter value) {
        if (!value.declaredAs().isEmpty()) {
            return value.declaredAs();
        }
        String handle =
                value.kind() == null ? "handle" : requireNonNull(value.kind()).label() + " handle";
        return switch (value.type()) {
            case NUMBER, INTEGER, BOOLEAN, STRING, FUNCTION, TABLE ->
                value.type().label();
            case ONE_OR_LIST -> value.kind() == null ? "number or list" : handle + " or list";
            case ANY -> "any";
            case HANDLE -> handle;
            case NAME_OR_INDEX -> "string or integer";
            case PATH_OR_HANDLE -> "string or " + handle;
        };
    }

    /** The forms of each function, by its name. */
    Map<String, List<Function>> forms() {
        return functions.stream()
                .collect(Collectors.groupingBy(Function::name, LinkedHashMap::new, Collectors.toList()));
    }
}
