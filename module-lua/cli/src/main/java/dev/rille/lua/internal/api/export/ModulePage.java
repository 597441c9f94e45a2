package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the page of a {@code rille.*} module from its LuaLS annotations. The file's first comment has the introduction and
 * the example. A description that ends in "Default: ..." states a default, which is code if it is in backticks.
 */
final class ModulePage {
    private static final Pattern HEADER = Pattern.compile("(?s)\\A(.*?)---```lua\n(.*?)---```\n");

    /** A run of annotations, and the line that follows it, or else a public function that has none. */
    private static final Pattern BLOCK = Pattern.compile("(?m)^((?:---.*\n)++|(?=function ))(.*)$");

    private static final Pattern FUNCTION = Pattern.compile("(?:local |return )?function ?([\\w.:]*)\\((.*?)\\)");
    private static final Pattern DEFAULT = Pattern.compile("(.*?) ?Default: (?:`([^`]*)`|(.*))\\.");

    private final String module;
    private final List<Page.Function> functions = new ArrayList<>();
    private final List<Page.Type> types = new ArrayList<>();

    private ModulePage(String module) {
        this.module = module;
    }

    /** A class over global functions takes its methods' descriptions from their declarations. */
    static Page of(String module, String source, List<ApiFunction> globals) {
        Matcher header = HEADER.matcher(source);
        if (!header.find()) {
            throw new IllegalArgumentException(module + " must begin with a description and an example");
        }
        ModulePage page = new ModulePage(module);
        List<Page.Function> wrapped = WrapperClass.functions(source, globals);
        page.functions.addAll(wrapped);
        BLOCK.matcher(WrapperClass.withoutGeneratedFields(source.substring(header.end())))
                .results()
                .forEach(block -> page.read(block.group(1), block.group(2)));
        return new Page(
                module,
                module,
                prose(header.group(1)),
                List.of(new Topic.Guide("The Lua library", "library.md")),
                header.group(2).replaceAll("(?m)^---", ""),
                page.functions,
                List.of(),
                page.types,
                List.of());
    }

    private void read(String block, String code) {
        Matcher function = FUNCTION.matcher(code);
        for (String declared : tagged(block, "class")) {
            List<Page.Value> fields = tagged(block, "field").stream()
                    .filter(field -> !field.matches("(private|package) .*"))
                    .map(ModulePage::nameThenType)
                    .toList();
            types.add(new Page.Type(declared.split(":", -1)[0], prose(block), fields));
        }
        for (String declared : tagged(block, "alias")) {
            Page.Value alias = nameThenType(declared);
            types.add(new Page.Type(
                    alias.name(), prose(block) + " Its type is " + Markdown.code(alias.type()) + ".", List.of()));
        }
        if (function.lookingAt() && !function.group(1).contains("__")) {
            String name = function.group(1).isEmpty() ? module.substring(module.indexOf('.') + 1) : function.group(1);
            List<Page.Value> results = tagged(block, "return").stream()
                    .map(ModulePage::typeThenName)
                    .toList();
            functions.add(new Page.Function(name, prose(block), parameters(block, function.group(2)), results));
        }
    }

    /** The code says which parameters there are, so one that lacks its annotation shows up with no description. */
    private static List<Page.Value> parameters(String block, String names) {
        List<Page.Value> annotated =
                tagged(block, "param").stream().map(ModulePage::nameThenType).toList();
        return Arrays.stream(names.split(", ", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> annotated.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElse(new Page.Value(name, "", "", false, null)))
                .toList();
    }

    private static String prose(String block) {
        return block.lines()
                .filter(line -> !line.startsWith("---@"))
                .map(line -> line.substring(3))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static List<String> tagged(String block, String tag) {
        String start = "---@" + tag + " ";
        return block.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .toList();
    }

    /** Reads "name? type description". */
    private static Page.Value nameThenType(String text) {
        String[] nameAndRest = text.split(" ", 2);
        String name = nameAndRest[0].replace("?", "");
        String type = leadingType(nameAndRest[1]);
        String description = nameAndRest[1].substring(type.length()).strip();
        boolean optional = nameAndRest[0].endsWith("?");
        Matcher stated = DEFAULT.matcher(description);
        if (!stated.matches()) {
            return new Page.Value(name, type, description, optional, null);
        }
        boolean isCode = stated.group(2) != null;
        return new Page.Value(
                name, type, stated.group(1), optional, new Parameter.Default(stated.group(isCode ? 2 : 3), isCode));
    }

    /** Reads "type? name description". */
    private static Page.Value typeThenName(String text) {
        String type = leadingType(text);
        String[] nameAndRest = (text.substring(type.length()).strip() + " ").split(" ", 2);
        return new Page.Value(
                nameAndRest[0], type.replaceFirst("\\?$", ""), nameAndRest[1].strip(), type.endsWith("?"), null);
    }

    /** A type ends at the first space that is outside its brackets, unless a function's result follows there. */
    private static String leadingType(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += "({<".indexOf(c) >= 0 ? 1 : ")}>".indexOf(c) >= 0 ? -1 : 0;
            if (c == ' ' && depth == 0 && text.charAt(i - 1) != ':') {
                return text.substring(0, i);
            }
        }
        return text;
    }
}
