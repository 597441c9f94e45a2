package dev.rille.runtime.text.internal.bitmap;

import dev.rille.loader.LoadException;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One record of a BMFont file in any of its three forms, such as a {@code char} with its fields.
 *
 * @param place where it is in the file, in words
 */
record BmFontEntry(String path, String place, String kind, Map<String, String> fields) {
    /** Some tools write fractions. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,20}(\\.\\d{0,20})?");

    String text(String name) {
        String value = fields.get(name);
        if (value == null) {
            throw fault("the " + kind + " has no " + name);
        }
        return value;
    }

    int number(String name, int least, int most) {
        String value = text(name).strip();
        if (!NUMBER.matcher(value).matches()) {
            throw fault(name + " must be a number, got '" + value.substring(0, Math.min(value.length(), 40)) + "'");
        }
        long number = Math.round(Double.parseDouble(value));
        if (number < least || number > most) {
            throw fault(name + " must be from " + least + " to " + most + ", got " + value);
        }
        return (int) number;
    }

    int number(String name, int least, int most, int otherwise) {
        return fields.containsKey(name) ? number(name, least, most) : otherwise;
    }

    /** A character's code. Tools write -1 both with a sign and without. */
    int character(String name) {
        return text(name).equals("4294967295")
                ? BitmapFont.MISSING
                : number(name, BitmapFont.MISSING, Character.MAX_CODE_POINT);
    }

    LoadException fault(String reason) {
        return new LoadException(path, place + ": " + reason);
    }
}
