package dev.rille.lua.internal.api.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.library.BundledModules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference for game authors, which is written from the declarations and from the modules' annotations. */
public final class Reference {
    private static final String CONVENTIONS = """

            - In a signature, `[x]` is optional and `[x = 1]` shows its default. Pass `nil` to skip an optional parameter.
            - The results follow `->`. A function with no `->` returns nothing.
            - 2D positions are pixels from the top left, with y down. 3D is right-handed, with y up.
            - Angles are degrees and times are seconds.
            - A handle is an integer that stands for a resource, such as a texture. An optional handle may be 0 in place of `nil`.
            - A wrong argument, or a handle that has been destroyed, raises an error.
            """;

    private final List<Page> topics;
    private final List<Page> modules;
    private final Links links;

    /** The modules are named as for {@code require}. */
    public Reference(List<? extends Topic<?>> declared, List<String> moduleNames) {
        List<ApiFunction> functions =
                declared.stream().flatMap(topic -> topic.functions().stream()).toList();
        topics = declared.stream().map(Page::of).toList();
        modules = moduleNames.stream()
                .map(name -> ModulePage.of(name, new String(BundledModules.source(name), UTF_8), functions))
                .toList();
        links = new Links(pages());
    }

    List<Page> pages() {
        return Stream.concat(topics.stream(), modules.stream()).toList();
    }

    /** The whole reference as one document. */
    String onePage() {
        return "# Lua reference\n" + CONVENTIONS
                + pages().stream()
                        .map(page -> PageWriter.asSection(page, links))
                        .collect(Collectors.joining());
    }

    /** The text of each generated file, by its path in {@code docs}. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("reference.md", index());
        files.put("cheatsheet.md", cheatsheet());
        pages().forEach(page -> files.put(fileOf(page.name()), PageWriter.asFile(page, links)));
        return files;
    }

    private static String fileOf(String page) {
        return "reference/" + page + ".md";
    }

    private String index() {
        return """
                # Lua reference

                Each topic has a page with an example, and with the parameters, defaults and results of each function. The
                [cheatsheet](cheatsheet.md) has every signature on one page. [Writing a game](games.md) explains how they fit together.
                """
                + CONVENTIONS
                + "\nThese pages are generated from the bindings' declarations and the modules' annotations. Edit those, not the pages.\n"
                + Markdown.heading(2, "Global functions")
                + topics.stream().map(this::indexEntry).collect(Collectors.joining())
                + Markdown.heading(2, "Modules")
                + "\nLoad a module with `require`, as in `local timer = require \"rille.timer\"`.\n"
                + Markdown.table(
                        List.of("Module", "Summary"),
                        modules.stream()
                                .map(page -> List.of(
                                        Markdown.link(page.title(), fileOf(page.name())),
                                        Markdown.firstSentence(page.introduction())))
                                .toList());
    }

    private String indexEntry(Page page) {
        return Markdown.heading(3, page.title())
                + Markdown.paragraph(Markdown.link(page.title(), fileOf(page.name())) + ": "
                        + linkedNames(page.forms().keySet().stream()));
    }

    private String linkedNames(Stream<String> names) {
        return links.inText(names.map(Markdown::code).collect(Collectors.joining(", ")), List.of(), Reference::fileOf);
    }

    private String cheatsheet() {
        return """
                # Cheatsheet

                Every function on one page. `[x = 1]` is an optional parameter with its default, and the results follow `->`.
                Each heading leads to the topic's page of the [reference](reference.md), from which this page is generated.
                """ + pages().stream().map(this::cheatsheetSection).collect(Collectors.joining());
    }

    private String cheatsheetSection(Page page) {
        List<List<String>> rows = page.functions().stream()
                .map(function -> List.of(
                        Markdown.code(function.signature()),
                        Markdown.escaped(Markdown.firstSentence(function.description()))))
                .toList();
        String constants = linkedNames(
                page.constants().stream().map(group -> group.prefix().isEmpty() ? group.name() : group.prefix()));
        return Markdown.heading(2, Markdown.link(page.title(), fileOf(page.name())))
                + (rows.isEmpty()
                        ? Markdown.paragraph(page.introduction())
                        : Markdown.table(List.of("Function", "Summary"), rows))
                + (constants.isEmpty() ? "" : Markdown.paragraph("Constants: " + constants));
    }
}
