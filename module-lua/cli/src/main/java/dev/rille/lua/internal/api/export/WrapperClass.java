package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Names;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A class that {@code rille.wrapper} makes from global functions, such as {@code rille.body}. Its methods have those
 * functions' parameters, so both its page and its {@code @field} annotations come from their declarations.
 */
public final class WrapperClass {
    private static final Pattern DEFINITION = Pattern.compile(
            "(?ms)^local (\\w+) = require\\(\"rille\\.wrapper\"\\)\\(\"(\\w+)\", \\{\n(.*?)(?:^}, \\{\n(.*?))?^}\\)");
    private static final Pattern ENTRY = Pattern.compile("(\\w+) = (\\w+),");
    private static final Pattern GENERATED_FIELD = Pattern.compile("(?m)^---@field \\w+ fun\\(.*\n");

    private final MatchResult definition;
    private final List<ApiFunction> globals;
    private final String name;
    private final String kind;
    private final Page.Value object;

    private WrapperClass(MatchResult definition, List<ApiFunction> globals) {
        this.definition = definition;
        this.globals = globals;
        name = definition.group(1);
        kind = definition.group(2);
        object = new Page.Value(kind, "rille." + name, "The object.", false, null);
    }

    private static Optional<WrapperClass> in(String source, List<ApiFunction> globals) {
        return DEFINITION.matcher(source).results().findFirst().map(found -> new WrapperClass(found, globals));
    }

    /** Returns none for a module of another sort. */
    static List<Page.Function> functions(String source, List<ApiFunction> globals) {
        return in(source, globals).map(WrapperClass::functions).orElse(List.of());
    }

    static String withoutGeneratedFields(String source) {
        return DEFINITION.matcher(source).find()
                ? GENERATED_FIELD.matcher(source).replaceAll("")
                : source;
    }

    /** Returns a module's source with a {@code @field} line for each function, if the module is such a class. */
    public static String annotated(String module, String source, List<ApiFunction> globals) {
        return in(source, globals)
                .map(wrapper -> withoutGeneratedFields(source)
                        .replace(
                                wrapper.definition.group(),
                                ModulePage.of(module, source, globals).functions().stream()
                                                .map(wrapper::field)
                                                .collect(Collectors.joining())
                                        + wrapper.definition.group()))
                .orElse(source);
    }

    private String field(Page.Function function) {
        Stream<String> self = function.name().contains(":") ? Stream.of("self: " + object.type()) : Stream.empty();
        Stream<String> parameters = function.parameters().stream()
                .map(each -> each.name() + (each.optional() ? "?: " : ": ") + each.type());
        String results = function.results().stream()
                .map(each -> each.type() + (each.optional() ? "?" : ""))
                .collect(Collectors.joining(", "));
        return "---@field " + function.name().substring(name.length() + 1)
                + Stream.concat(self, parameters).collect(Collectors.joining(", ", " fun(", ")"))
                + (results.isEmpty() ? "" : ": " + results) + " " + Markdown.firstSentence(function.description())
                + "\n";
    }

    private List<Page.Function> functions() {
        List<Page.Function> functions = new ArrayList<>(constructors("load", "load_" + kind));
        functions.addAll(functions.stream().map(this::inBackground).toList());
        entries(4).forEach(entry -> functions.addAll(constructors(entry.group(1), entry.group(2))));
        functions.add(new Page.Function(
                name + ".wrap",
                "Returns an object for a handle that a global function returned.",
                List.of(new Page.Value("handle", "integer", "The " + kind + " handle.", false, null)),
                List.of(object)));
        entries(3).forEach(entry -> functions.addAll(methods(entry.group(1), entry.group(2))));
        functions.addAll(methods("destroy", "destroy_" + kind));
        functions.addAll(methods("is_valid", "is_valid"));
        return functions;
    }

    private List<MatchResult> entries(int table) {
        return definition.group(table) == null
                ? List.of()
                : ENTRY.matcher(definition.group(table)).results().toList();
    }

    private List<Page.Function> constructors(String function, String global) {
        return forms(global)
                .map(form -> new Page.Function(
                        name + "." + function,
                        describe(form),
                        parameters(form.parameters()),
                        List.of(new Page.Value(
                                kind, object.type(), form.results().get(0).description(), false, null))))
                .toList();
    }

    private Page.Function inBackground(Page.Function load) {
        Page.Value callback = new Page.Value(
                "fn",
                "fun(" + kind + "?: " + object.type() + ", message?: string)",
                "The function to call with the object, or with nil and a message if the load fails.",
                false,
                null);
        return new Page.Function(
                load.name(),
                "Starts to load the file in the background. It calls `load_async`.",
                Stream.concat(load.parameters().stream(), Stream.of(callback)).toList(),
                List.of(new Page.Value("task", "integer", "The task's handle.", false, null)));
    }

    /** The object is the global function's first argument. */
    private List<Page.Function> methods(String method, String global) {
        return forms(global)
                .map(form -> new Page.Function(
                        name + ":" + method,
                        describe(form),
                        parameters(
                                form.parameters().subList(1, form.parameters().size())),
                        form.results().stream()
                                .map(result -> Page.Value.of(result, EditorDefinitions.type(result)))
                                .toList()))
                .toList();
    }

    private Stream<ApiFunction> forms(String global) {
        return globals.stream().filter(form -> form.name().equals(global));
    }

    private static String describe(ApiFunction global) {
        return global.description() + " It calls " + Markdown.code(global.name()) + ".";
    }

    /** An object may stand for its handle. */
    private static List<Page.Value> parameters(List<Parameter> declared) {
        return declared.stream()
                .map(each -> {
                    HandleKind handles = each.kind();
                    String orObject = handles == null ? "" : "|rille." + Names.pascal(handles.label());
                    return Page.Value.of(each, EditorDefinitions.type(each) + orObject);
                })
                .toList();
    }
}
