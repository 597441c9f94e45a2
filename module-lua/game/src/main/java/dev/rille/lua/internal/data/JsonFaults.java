package dev.rille.lua.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says where and why a text is not JSON. Jackson's messages name its own classes and settings, so they are reworded. */
final class JsonFaults {
    private static final Pattern WORD = Pattern.compile("^(?:Unrecognized|Non-standard) token '([^']*)'");
    private static final String BAD_ESCAPE = "the escape is malformed at ";
    private static final int LETTERS_SHOWN = 30;

    /** The first rule whose sign is in Jackson's message applies. {@code %s} stands for the character at fault. */
    private record Rule(String sign, String cause) {}

    private static final List<Rule> RULES = List.of(
            new Rule("end-of-input", "the text ends too early"),
            new Rule("comment", "JSON has no comments"),
            new Rule("Leading zeroes", "a number cannot begin with an extra 0"),
            new Rule("numeric value", "the number is malformed"),
            new Rule("Illegal unquoted", "a string cannot hold %s without an escape"),
            new Rule("character escape", BAD_ESCAPE + "%s"),
            new Rule("to start field name", "expected a key in double quotes, got %s"),
            new Rule("a colon", "expected ':', got %s"),
            new Rule("separate Array", "expected ',' or ']', got %s"),
            new Rule("separate Object", "expected ',' or '}', got %s"),
            new Rule("expected a va", "expected a value, got %s"));

    private JsonFaults() {}

    static JsonException reword(CharSequence text, int offset, String message) {
        int at = Math.max(0, Math.min(offset, text.length()));
        Matcher word = WORD.matcher(message);
        if (word.find()) {
            String shown = word.group(1).substring(0, Math.min(word.group(1).length(), LETTERS_SHOWN));
            return at(text, startOfWord(text, at), "expected a value, got '" + shown + "'");
        }
        // Jackson has read past a control character between values.
        at -= message.startsWith("Illegal character") ? 1 : 0;
        String cause = RULES.stream()
                .filter(rule -> message.contains(rule.sign()))
                .map(Rule::cause)
                .findFirst()
                .orElse("unexpected %s");
        return at(text, at, cause.replace("%s", describe(text, at)));
    }

    static JsonException malformedEscape(CharSequence text, int offset) {
        return at(text, offset, BAD_ESCAPE + describe(text, offset));
    }

    private static int startOfWord(CharSequence text, int within) {
        int at = within;
        while (at > 0 && " \t\r\n[,:".indexOf(text.charAt(at - 1)) < 0) {
            at--;
        }
        return at;
    }

    private static String describe(CharSequence text, int at) {
        if (at == text.length()) {
            return "the end of the text";
        }
        int code = Character.codePointAt(text, at);
        if (code == '\n' || code == '\r') {
            return "a line break";
        }
        return code >= ' ' && code <= '~' ? "'" + (char) code + "'" : String.format(Locale.ROOT, "U+%04X", code);
    }

    /** Lines and columns count from 1, and a column is a character, as in an editor. */
    static JsonException at(CharSequence text, int offset, String cause) {
        int line = 1;
        int column = 1;
        for (int i = 0; i < offset; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && (i + 1 == text.length() || text.charAt(i + 1) != '\n'))) {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(c)) {
                column++;
            }
        }
        return new JsonException("invalid JSON at line " + line + ", column " + column + ": " + cause);
    }
}
