package dev.rille.loader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Asset paths: relative to the game's root, with forward slashes, and the same on every system. */
public final class AssetPaths {
    private AssetPaths() {}

    /**
     * Returns the one spelling of a path: backslashes become slashes, and {@code .}, {@code ..} and empty segments
     * go. The root is the empty string.
     *
     * @throws LoadException if the path leads above the root or holds a NUL
     */
    public static String normalize(String path) {
        if (path.indexOf('\0') >= 0) {
            throw new LoadException(path.replace("\0", "\\0"), "a path cannot hold a NUL character");
        }
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.replace('\\', '/').split("/", -1)) {
            if (segment.equals("..")) {
                if (kept.pollLast() == null) {
                    throw new LoadException(path, "the path leads outside the game's folder");
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                kept.addLast(segment);
            }
        }
        return String.join("/", kept);
    }

    /** Returns the folder that holds a normalised path, or the empty string at the root. */
    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** Returns the normalised path of a file that {@code from} refers to relative to itself. */
    public static String sibling(String from, String reference) {
        String folder = parent(from);
        return normalize(folder.isEmpty() ? reference : folder + "/" + reference);
    }

    /** Equal for two names that Windows or macOS would take for the same file. */
    static String fold(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
