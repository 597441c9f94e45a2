package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.Topic;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows where each function, type and constant is described, and turns their names into links. */
final class Links {
    private static final Pattern NAME = Pattern.compile("`([\\w.:]+)`");

    private final Map<String, Place> places = new HashMap<>();

    private record Place(String page, String heading) {}

    Links(List<Page> pages) {
        for (Page page : pages) {
            places.put(page.title(), new Place(page.name(), page.title()));
            page.functions().forEach(function -> places.put(function.name(), new Place(page.name(), function.name())));
            page.callbacks()
                    .forEach(callback ->
                            places.put(callback.name(), new Place(page.name(), typeHeading(callback.name()))));
            page.types().forEach(type -> places.put(type.name(), new Place(page.name(), typeHeading(type.name()))));
            for (Topic.Constants group : page.constants()) {
                Place place = new Place(page.name(), heading(group));
                places.put(group.prefix(), place);
                group.values().keySet().forEach(name -> places.put(name, place));
            }
        }
    }

    static String typeHeading(String name) {
        return "The " + name + " type";
    }

    static String heading(Topic.Constants group) {
        return group.prefix().isEmpty() ? group.name() : group.prefix() + " constants";
    }

    /**
     * Links each known name in backticks.
     *
     * @param except names that mean something else here, such as those of parameters
     * @param fileOf the path from here to a page's file, which is empty for this file
     */
    String inText(String text, Collection<String> except, UnaryOperator<String> fileOf) {
        return NAME.matcher(text).replaceAll(name -> {
            Place place = except.contains(name.group(1)) ? null : places.get(name.group(1));
            return Matcher.quoteReplacement(
                    place == null
                            ? name.group()
                            : Markdown.link(
                                    name.group(), fileOf.apply(place.page()) + "#" + Markdown.anchor(place.heading())));
        });
    }
}
