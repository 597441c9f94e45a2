package dev.rille.runtime.platform.internal;

import dev.rille.runtime.input.Key;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a menu shows for a key. */
final class KeyLabels {
    private KeyLabels() {}

    /** Without a window, the layout is that of a US keyboard. */
    static String of(int code, @Nullable WindowDevice window) {
        boolean typesCharacter = code > Key.SPACE.code() && code < Key.ESCAPE.code();
        String typed = typesCharacter && window != null ? window.keyCharacter(code) : null;
        if (typed != null && !typed.isBlank()) {
            String capital = typed.toUpperCase(Locale.ROOT);
            // Keycaps show ß and µ as they are.
            return capital.toLowerCase(Locale.ROOT).equals(typed) ? capital : typed;
        }
        String name = Key.nameOf(code);
        if (typesCharacter && !name.startsWith("#")) {
            return Character.toString(code);
        }
        return Arrays.stream(name.replace("KP_", "KEYPAD_").replace("KB_", "").split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }
}
