package dev.rille.loader.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that a file can have on every system. Windows has the strictest rules. */
public final class FileNames {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x1F<>:\"/\\\\|?*]");
    /** An extension does not help: NUL.txt is the device too. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(CON|PRN|AUX|NUL|CONIN\\$|CONOUT\\$|(?:COM|LPT)[1-9\u00B9\u00B2\u00B3]) *(?:\\..*)?");

    private FileNames() {}

    /** Returns why some system cannot have a file or a folder of this name, if that is so. */
    public static Optional<String> fault(String name) {
        Matcher forbidden = FORBIDDEN.matcher(name);
        if (forbidden.find()) {
            String what = forbidden.group().charAt(0) < ' ' ? "a control character" : "'" + forbidden.group() + "'";
            return Optional.of("Windows does not allow " + what + " in a file name");
        }
        if (name.endsWith(".") || name.endsWith(" ")) {
            return Optional.of("Windows does not allow a file name to end in a dot or a space");
        }
        Matcher device = DEVICE.matcher(name);
        return device.matches()
                ? Optional.of("Windows reserves the name " + device.group(1) + " for a device")
                : Optional.empty();
    }

    /** Equal for two names that Windows or macOS would take for the same file. */
    public static String fold(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC)
                .toLowerCase(java.util.Locale.ROOT);
    }
}
