package dev.rille.loader;

import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asset paths: relative to the game's root, with forward slashes, and the same on every system. */
public final class AssetPaths {
    private static final Pattern URL = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]+://[^/?#]*)([^?#]*)(.*)");

    private AssetPaths() {}

    /** Tells whether a path has a scheme and an authority. */
    public static boolean isUrl(String path) {
        return originLength(path) > 0;
    }

    static int originLength(String path) {
        Matcher url = asUrl(path);
        return url == null ? 0 : url.end(1);
    }

    private static @Nullable Matcher asUrl(String path) {
        Matcher url = path.contains("://") ? URL.matcher(path) : null;
        return url != null && url.matches() ? url : null;
    }

    /**
     * Returns the one spelling of a path: backslashes become slashes, and {@code .}, {@code ..} and empty segments
     * go. The root is the empty string. Of a URL, only the path changes.
     *
     * @throws LoadException if the path leads above the root or holds a NUL
     */
    public static String normalize(String path) {
        if (path.indexOf('\0') >= 0) {
            throw new LoadException(path.replace("\0", "\\0"), "a path cannot hold a NUL character");
        }
        Matcher url = asUrl(path);
        if (url != null) {
            return url.group(1) + (url.group(2).isEmpty() ? "" : "/" + withoutDots(url.group(2), path)) + url.group(3);
        }
        return withoutDots(path, path);
    }

    private static String withoutDots(String path, String whole) {
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.replace('\\', '/').split("/", -1)) {
            if (segment.equals("..")) {
                if (kept.pollLast() == null) {
                    throw new LoadException(whole, "the path leads outside the game's folder");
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
        if (isUrl(reference)) {
            throw new LoadException(reference, "a file can refer only to files beside it, not to a URL");
        }
        String folder = parent(isUrl(from) ? from.replaceFirst("(?s)[?#].*", "") : from);
        return normalize(folder.isEmpty() ? reference : folder + "/" + reference);
    }
}
