package dev.rille.lua.internal.api.export;

import dev.rille.lua.internal.api.Topic;
import java.util.List;

/** The forms in which the declarations can be written. */
public enum ApiFormat {
    JSON,
    XML,
    LUA,
    TEXT,
    LUALS,
    MARKDOWN;

    public <G> String write(List<Topic<G>> topics) {
        return write(topics, List.of());
    }

    /** Only Markdown describes the {@code rille.*} modules of these names too. */
    public <G> String write(List<Topic<G>> topics, List<String> modules) {
        return switch (this) {
            case JSON -> Literals.json(RaylibLayout.of(topics));
            case LUA -> Literals.lua(RaylibLayout.of(topics));
            case XML -> XmlListing.of(RaylibLayout.of(topics));
            case TEXT -> TextListing.of(RaylibLayout.of(topics));
            case LUALS -> EditorDefinitions.luals(topics);
            case MARKDOWN -> new Reference(topics, modules).onePage();
        };
    }
}
