package dev.rille.runtime.text.internal;

/** Finds the characters that a reader sees, such as a letter with its accents, between which a caret may stand. */
final class Graphemes {
    private static final int JOINER = 0x200D;
    private static final int NON_JOINER = 0x200C;

    private Graphemes() {}

    /** Tells whether one starts at an index that is past the start of the line. */
    static boolean startsAt(CharSequence text, int lineStart, int index) {
        if (Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))) {
            return false;
        }
        int character = Character.codePointAt(text, index);
        if (isFlagHalf(character)) {
            int first = index;
            while (first > lineStart && index - first < 1024 && isFlagHalf(Character.codePointBefore(text, first))) {
                first -= 2;
            }
            return (index - first) % 4 == 0;
        }
        boolean joinedEmoji =
                text.charAt(index - 1) == JOINER && Character.getType(character) == Character.OTHER_SYMBOL;
        return !joinedEmoji && !continues(character);
    }

    private static boolean continues(int character) {
        int type = Character.getType(character);
        boolean skinTone = character >= 0x1F3FB && character <= 0x1F3FF;
        boolean flagTag = character >= 0xE0020 && character <= 0xE007F;
        boolean hangulVowelOrFinal = character >= 0x1160 && character <= 0x11FF;
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || character == JOINER
                || character == NON_JOINER
                || skinTone
                || flagTag
                || hangulVowelOrFinal;
    }

    private static boolean isFlagHalf(int character) {
        return character >= 0x1F1E6 && character <= 0x1F1FF;
    }

    /** Tells whether a character is an accent or a control, which moves the pen by nothing. */
    static boolean takesNoRoom(int character) {
        int type = Character.getType(character);
        return (character < ' ' && character != '\t') || type == Character.FORMAT || type == Character.NON_SPACING_MARK;
    }
}
