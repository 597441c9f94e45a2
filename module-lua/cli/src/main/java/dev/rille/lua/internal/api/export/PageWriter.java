package dev.rille.lua.internal.api.export;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one page of the reference: as a file of its own, or as a section of a single long page. */
final class PageWriter {
    private final Page page;
    private final Links links;
    private final boolean isOwnFile;
    private final StringBuilder text = new StringBuilder();

    private PageWriter(Page page, Links links, boolean isOwnFile) {
        this.page = page;
        this.links = links;
        this.isOwnFile = isOwnFile;
    }

    static String asFile(Page page, Links links) {
        return new PageWriter(page, links, true).write().stripLeading();
    }

    static String asSection(Page page, Links links) {
        return new PageWriter(page, links, false).write();
    }

    private String write() {
        heading(1, page.title());
        paragraph(page.introduction(), List.of(page.title()));
        text.append("\n```lua\n" + page.example() + "```\n");
        if (isOwnFile) {
            text.append(Markdown.paragraph(page.guides().stream()
                    .map(guide -> Markdown.link(guide.title(), "../" + guide.file()) + ", ")
                    .collect(Collectors.joining(
                            "",
                            "See also: ",
                            "and the " + Markdown.link("index", "../reference.md") + " of the reference."))));
        }
        functions();
        types();
        constants();
        return text.toString();
    }

    private void functions() {
        if (!page.functions().isEmpty()) {
            heading(2, "Functions");
        }
        text.append(Markdown.table(
                List.of("Function", "Summary"),
                page.forms().values().stream()
                        .map(forms -> List.of(
                                linked(Markdown.code(forms.get(0).name()), List.of()),
                                Markdown.escaped(
                                        Markdown.firstSentence(forms.get(0).description()))))
                        .toList()));
        page.forms().forEach((name, forms) -> {
            heading(3, name);
            forms.forEach(form -> function(form, form.signature()));
        });
    }

    private void function(Page.Function function, String signature) {
        List<String> ownNames = Stream.concat(
                        Stream.of(function.name()),
                        function.parameters().stream().map(Page.Value::name))
                .toList();
        text.append("\n    " + signature + "\n");
        paragraph(function.description(), ownNames);
        values("Parameter", function.parameters(), ownNames);
        values("Returns", function.results(), ownNames);
    }

    private void types() {
        if (!page.types().isEmpty() || !page.callbacks().isEmpty()) {
            heading(2, "Types");
        }
        for (Page.Function callback : page.callbacks()) {
            heading(3, Links.typeHeading(callback.name()));
            function(callback, callback.signature().replace(callback.name(), "function"));
        }
        for (Page.Type type : page.types()) {
            List<String> ownNames = type.fields().stream().map(Page.Value::name).toList();
            heading(3, Links.typeHeading(type.name()));
            paragraph(type.description(), ownNames);
            values("Field", type.fields(), ownNames);
        }
    }

    /** Neighbours that differ only in their names, such as x and y, share a row. */
    private void values(String title, List<Page.Value> values, List<String> ownNames) {
        boolean hasDefaults = values.stream().anyMatch(value -> value.byDefault() != null);
        List<List<String>> rows = new ArrayList<>();
        for (Page.Value value : values) {
            List<String> row = new ArrayList<>(List.of(Markdown.code(value.name()), type(value)));
            if (hasDefaults) {
                row.add(defaultOf(value));
            }
            row.add(linked(value.description(), ownNames));
            List<String> last = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1);
            if (!last.isEmpty() && last.subList(1, last.size()).equals(row.subList(1, row.size()))) {
                last.set(0, last.get(0) + ", " + row.get(0));
            } else {
                rows.add(row);
            }
        }
        text.append(Markdown.table(
                hasDefaults ? List.of(title, "Type", "Default", "Description") : List.of(title, "Type", "Description"),
                rows));
    }

    private String type(Page.Value value) {
        return linked(Markdown.code(value.type()), List.of())
                + (value.optional() && value.byDefault() == null ? " or `nil`" : "");
    }

    private static String defaultOf(Page.Value value) {
        Parameter.Default given = value.byDefault();
        return given == null
                ? "required"
                : given.isCode() ? Markdown.code(given.text()) : Markdown.escaped(given.text());
    }

    private void constants() {
        if (!page.constants().isEmpty()) {
            heading(2, "Constants");
        }
        for (Topic.Constants group : page.constants()) {
            heading(3, Links.heading(group));
            paragraph(group.description(), List.of());
            if (!group.descriptions().isEmpty()) {
                text.append(Markdown.table(
                        List.of("Constant", "Description"),
                        group.values().entrySet().stream()
                                .map(each -> List.of(
                                        constant(each),
                                        linked(
                                                requireNonNull(
                                                        group.descriptions().get(each.getKey())),
                                                List.of())))
                                .toList()));
            } else if (!group.prefix().isEmpty()) {
                text.append(Markdown.paragraph(group.values().entrySet().stream()
                        .map(PageWriter::constant)
                        .collect(Collectors.joining(", "))));
            }
        }
    }

    /** Handles are opaque, so their values are left out. */
    private static String constant(Map.Entry<String, Long> constant) {
        return Markdown.code(
                constant.getKey() + (constant.getValue() > Integer.MAX_VALUE ? "" : " = " + constant.getValue()));
    }

    private void heading(int level, String title) {
        text.append(Markdown.heading(isOwnFile ? level : level + 1, title));
    }

    private void paragraph(String description, List<String> ownNames) {
        text.append(Markdown.paragraph(linked(description, ownNames)));
    }

    private String linked(String description, List<String> ownNames) {
        return links.inText(
                Markdown.escaped(description),
                ownNames,
                name -> isOwnFile && !name.equals(page.name()) ? name + ".md" : "");
    }
}
