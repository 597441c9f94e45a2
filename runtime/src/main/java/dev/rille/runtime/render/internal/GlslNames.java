package dev.rille.runtime.render.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves the global names of Rille's shaders out of the way, so that a game's shader beside them can use any name. */
final class GlslNames {
    static final String PREFIX = "rille_";
    /** A name that starts so is meant for the game, and loses this instead. */
    private static final String FOR_GAME = "game_";

    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|(?s:/\\*.*?(?:\\*/|\\z))");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^#.*$");
    private static final Pattern BRACKET_OR_DECLARATION = Pattern.compile("[{}()]|\\b\\w+\\s+(\\w+)(?=\\s*[(;\\[={])");
    /** The members of a struct keep their names. */
    private static final Pattern NAME_OR_MEMBERS =
            Pattern.compile("\\bstruct\\s+(\\w+)(\\s*\\{[^}]*})|(?<![.\\w])[A-Za-z_]\\w*");

    private GlslNames() {}

    /** The lines keep their numbers. */
    static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll(comment -> lineBreaksOf(comment.group()));
    }

    static String lineBreaksOf(String text) {
        return " " + text.replaceAll("[^\\n]+", "");
    }

    static String prefixed(String source) {
        String text = withoutComments(source);
        Set<String> globals = globals(text);
        return NAME_OR_MEMBERS.matcher(text).replaceAll(found -> {
            String name = found.group();
            if (found.group(1) != null) {
                return "struct " + PREFIX + found.group(1) + found.group(2);
            }
            if (name.startsWith(FOR_GAME)) {
                return name.substring(FOR_GAME.length());
            }
            return globals.contains(name) ? PREFIX + name : name;
        });
    }

    private static Set<String> globals(String text) {
        Set<String> names = new HashSet<>();
        Matcher found = BRACKET_OR_DECLARATION.matcher(DIRECTIVE.matcher(text).replaceAll(""));
        int depth = 0;
        while (found.find()) {
            if (found.group(1) == null) {
                depth += "{(".contains(found.group()) ? 1 : -1;
            } else if (depth == 0) {
                names.add(found.group(1));
            }
        }
        return names;
    }
}
