package dev.rille.runtime.input;

/**
 * A key that was pressed or repeated, or a character that was typed. The modifiers are those held at that moment.
 *
 * @param key the {@link Key#code}, or 0 for a character
 * @param codePoint the character, or -1 for a key
 */
public record Keystroke(
        int key, int codePoint, boolean isRepeat, boolean shift, boolean control, boolean alt, boolean superKey) {
    /** Tells whether this is a character, and not a key. */
    public boolean isText() {
        return key == 0;
    }
}
