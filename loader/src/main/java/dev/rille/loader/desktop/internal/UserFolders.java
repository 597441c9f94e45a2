package dev.rille.loader.desktop.internal;

import java.nio.file.Path;

/** Where this system keeps a user's files for Rille. */
public final class UserFolders {
    private UserFolders() {}

    public static Path data() {
        return choose("APPDATA", "AppData/Roaming", "Library/Application Support", "XDG_DATA_HOME", ".local/share");
    }

    public static Path cache() {
        return choose("LOCALAPPDATA", "AppData/Local", "Library/Caches", "XDG_CACHE_HOME", ".cache");
    }

    private static Path choose(String windowsVariable, String windows, String mac, String unixVariable, String unix) {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        Path base = system.startsWith("Windows")
                ? fromEnvironment(windowsVariable, home.resolve(windows))
                : system.startsWith("Mac")
                        ? home.resolve(mac)
                        : fromEnvironment(
                                unixVariable, fromEnvironment("HOME", home).resolve(unix));
        return base.resolve("rille");
    }

    private static Path fromEnvironment(String variable, Path fallback) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? fallback : Path.of(value);
    }
}
