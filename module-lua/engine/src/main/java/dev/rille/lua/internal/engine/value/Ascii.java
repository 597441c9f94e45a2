package dev.rille.lua.internal.engine.value;

/** C's character classes in the C locale. */
public final class Ascii {
    private Ascii() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLower(int c) {
        return c >= 'a' && c <= 'z';
    }

    public static boolean isUpper(int c) {
        return c >= 'A' && c <= 'Z';
    }

    public static boolean isLetter(int c) {
        return isLower(c) || isUpper(c);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    public static boolean isControl(int c) {
        return (c >= 0 && c < ' ') || c == 127;
    }

    public static boolean isGraphic(int c) {
        return c > ' ' && c < 127;
    }

    /** The value of a digit or a letter in bases up to 36, or 36 for anything else. */
    public static int digitValue(int c) {
        return isDigit(c) ? c - '0' : isLetter(c) ? (c | 0x20) - 'a' + 10 : 36;
    }
}
