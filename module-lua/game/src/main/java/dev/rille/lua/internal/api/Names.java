package dev.rille.lua.internal.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Other spellings of the API's names. */
public final class Names {
    private Names() {}

    /** MOUSE_BUTTON_ becomes MouseButton. */
    public static String pascal(String name) {
        return Arrays.stream(name.split("_", 0)).map(Names::capitalised).collect(Collectors.joining());
    }

    /** KEY_PAGE_UP becomes "Key page up". */
    public static String spelledOut(String name) {
        return capitalised(name.replace('_', ' '));
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }
}
