package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Names;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The API as raylib's parser would describe it, with C's types. Several results become a struct, and a function with
 * several forms appears once, in its longest.
 */
final class RaylibLayout {
    private static final Set<String> C_KEYWORDS =
            Set.of("static", "default", "short", "long", "signed", "float", "char");

    private final List<Entry> defines = new ArrayList<>();
    private final List<Entry> structs = new ArrayList<>();
    private final List<Entry> enums = new ArrayList<>();
    private final List<Entry> callbacks = new ArrayList<>();
    private final List<Entry> functions = new ArrayList<>();

    private RaylibLayout() {}

    static <G> Entry of(List<Topic<G>> topics) {
        RaylibLayout api = new RaylibLayout();
        for (Topic<G> topic : topics) {
            topic.constantGroups().forEach(api::addConstants);
            topic.shapes().forEach(shape -> api.addStruct(shape.name(), shape.description(), shape.fields()));
            topic.functionTypes().forEach(callback -> api.callbacks.add(api.function(List.of(callback))));
            topic.functions().stream()
                    .collect(Collectors.groupingBy(ApiFunction::name, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(forms -> api.functions.add(api.function(forms)));
        }
        return Entry.of(
                "defines",
                api.defines,
                "structs",
                api.structs,
                "aliases",
                aliases(),
                "enums",
                api.enums,
                "callbacks",
                api.callbacks,
                "functions",
                api.functions);
    }

    private static List<Entry> aliases() {
        List<Entry> aliases = new ArrayList<>();
        aliases.add(alias("long long", "Handle", "A resource. 0 is never valid."));
        for (HandleKind kind : HandleKind.values()) {
            aliases.add(alias("Handle", Names.pascal(kind.label()), "The handle of a " + kind.label() + "."));
        }
        aliases.add(alias("void *", "LuaValue", "Any Lua value."));
        aliases.add(alias("LuaValue", "LuaTable", "A Lua table."));
        aliases.add(alias("LuaValue", "LuaFunction", "A Lua function."));
        aliases.add(alias("LuaValue", "NameOrIndex", "A name, or an index from 0."));
        aliases.add(alias("LuaValue", "PathOrHandle", "A file's path, or the handle of what was loaded from it."));
        return aliases;
    }

    private static Entry alias(String type, String name, String description) {
        return Entry.of("type", type, "name", name, "description", description);
    }

    /** Handles do not fit a C enum. */
    private void addConstants(Topic.Constants group) {
        String description = group.description();
        if (group.values().values().stream().anyMatch(value -> value > Integer.MAX_VALUE)) {
            group.values()
                    .forEach((name, value) -> defines.add(
                            Entry.of("name", name, "type", "LONG", "value", value, "description", description)));
            return;
        }
        List<Entry> values = new ArrayList<>();
        group.values()
                .forEach((name, value) -> values.add(Entry.of(
                        "name",
                        name,
                        "value",
                        value,
                        "description",
                        group.descriptions().getOrDefault(name, Names.spelledOut(name)))));
        enums.add(Entry.of("name", group.name(), "description", description, "values", values));
    }

    private void addStruct(String name, String description, List<Parameter> fields) {
        structs.add(Entry.of(
                "name",
                name,
                "description",
                description,
                "fields",
                fields.stream()
                        .map(field -> Entry.of(
                                "type",
                                type(field),
                                "name",
                                field.name(),
                                "description",
                                EditorDefinitions.describe(field)))
                        .toList()));
    }

    private Entry function(List<ApiFunction> forms) {
        ApiFunction longest = Collections.max(
                forms, Comparator.comparingInt(form -> form.parameters().size()));
        String description = forms.size() == 1
                ? longest.description()
                : forms.stream()
                        .map(form -> Page.function(form).signature() + ": " + form.description())
                        .collect(Collectors.joining(" "));
        Entry entry = Entry.of("name", longest.name(), "description", description, "returnType", returnType(longest));
        if (!longest.parameters().isEmpty()) {
            entry.values()
                    .put(
                            "params",
                            longest.parameters().stream()
                                    .map(each -> Entry.of(
                                            "type",
                                            type(each),
                                            "name",
                                            C_KEYWORDS.contains(each.name()) ? each.name() + "_" : each.name(),
                                            "description",
                                            EditorDefinitions.describe(each)))
                                    .toList());
        }
        return entry;
    }

    private String returnType(ApiFunction function) {
        List<Parameter> results = function.results();
        if (results.size() < 2) {
            return results.isEmpty() ? "void" : type(results.get(0));
        }
        String name = Names.pascal(function.name()) + "Result";
        addStruct(name, "The results of " + function.name() + ", which Lua gets one after another.", results);
        return name;
    }

    private static String type(Parameter value) {
        if (!value.declaredAs().isEmpty()) {
            return value.declaredAs();
        }
        HandleKind kind = value.kind();
        return switch (value.type()) {
            case NUMBER -> "double";
            case INTEGER -> "int";
            case BOOLEAN -> "bool";
            case STRING -> "const char *";
            case FUNCTION -> "LuaFunction";
            case TABLE -> "LuaTable";
            case ANY, ONE_OR_LIST -> "LuaValue";
            case HANDLE -> kind == null ? "Handle" : Names.pascal(kind.label());
            case NAME_OR_INDEX -> "NameOrIndex";
            case PATH_OR_HANDLE -> "PathOrHandle";
        };
    }
}
