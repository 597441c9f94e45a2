package dev.rille.lua.internal.api.export;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pieces of Markdown that the reference is made of. */
final class Markdown {
    private static final Pattern CODE_OR_WORDS = Pattern.compile("`[^`]*`|[^`]+");
    private static final int LINE_LENGTH = 120;

    private Markdown() {}

    /** Keeps text from being read as HTML. Code in backticks needs no escapes. */
    static String escaped(String text) {
        return CODE_OR_WORDS
                .matcher(text.replace('\n', ' '))
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().startsWith("`")
                                ? part.group()
                                : part.group()
                                        .replace("\\", "\\\\")
                                        .replace("<", "&lt;")
                                        .replace(">", "&gt;")));
    }

    static String code(String text) {
        return "`" + text + "`";
    }

    static String link(String text, String target) {
        return "[" + text + "](" + target + ")";
    }

    static String heading(int level, String text) {
        return "\n" + "#".repeat(level) + " " + text + "\n";
    }

    /** The anchor that GitHub gives a heading. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    /** Breaks lines only before a letter or a link, so that no line can be taken for a list or a heading. */
    static String paragraph(String text) {
        StringBuilder lines = new StringBuilder("\n");
        int lineStart = 1;
        for (String piece : text.split(" (?=[A-Za-z\\[`])", -1)) {
            if (lines.length() > lineStart) {
                boolean fits = lines.length() - lineStart + piece.length() < LINE_LENGTH;
                lines.append(fits ? ' ' : '\n');
                lineStart = fits ? lineStart : lines.length();
            }
            lines.append(piece);
        }
        return lines + "\n";
    }

    /** Returns nothing for a table with no rows. */
    static String table(List<String> columns, List<List<String>> rows) {
        return rows.isEmpty()
                ? ""
                : "\n" + row(columns) + "| --- ".repeat(columns.size()) + "|\n"
                        + rows.stream().map(Markdown::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    static String firstSentence(String text) {
        return text.split("(?<=\\.)\\s+(?=[A-Z`])", 2)[0];
    }
}
