package dev.rille.testing;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/** Keeps the saves and the cache of a process in a test's folder, on every system. */
public final class UserHome {
    private UserHome() {}

    public static Map<String, String> environment(Path home) {
        String data = home.resolve("data").toString();
        String cache = home.resolve("cache").toString();
        return OS.MAC.isCurrentOs()
                ? Map.of("JAVA_TOOL_OPTIONS", "-Duser.home=\"" + home + "\"")
                : Map.of("XDG_DATA_HOME", data, "APPDATA", data, "XDG_CACHE_HOME", cache, "LOCALAPPDATA", cache);
    }

    /** The folder that holds the games' save folders. */
    public static Path saves(Path home) {
        return home.resolve(OS.MAC.isCurrentOs() ? "Library/Application Support/rille" : "data/rille");
    }

    /** A process's output without Windows' line ends, and without the JVM's note on the options above. */
    public static String plain(String output) {
        return output.replace("\r\n", "\n").replaceAll("Picked up JAVA_TOOL_OPTIONS.*\n", "");
    }
}
