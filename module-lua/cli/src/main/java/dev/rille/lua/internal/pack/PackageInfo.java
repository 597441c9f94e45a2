package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.internal.FileNames;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The file that marks a packaged game. The name is kept here so that renaming the package does not lose the saves.
 *
 * @param id names the save folder; without one, the name does
 */
public record PackageInfo(
        String name, String entry, @Nullable GameId id) {
    public static final String FILE = ".rille-package";

    /** Where a jar has its game. */
    public static final String JAR_FOLDER = "game";

    private static final int VERSION = 2;

    /** A name becomes that of a folder and of a launcher, on any system. */
    public static boolean isUsableName(String name) {
        return isStoredName(name) && FileNames.fault(name).isEmpty();
    }

    /** Format 1 allowed some names that Windows does not. */
    static boolean isStoredName(String name) {
        return name.matches("[^\\p{Cntrl}/\\\\:*?\"<>|]{1,100}") && !name.matches("[. ]*");
    }

    /** Throws {@link LoadException} if the file is there and cannot be understood. */
    public static Optional<PackageInfo> in(AssetFiles files) {
        if (!files.exists(FILE)) {
            return Optional.empty();
        }
        Properties values = PropertiesFile.read(files, FILE);
        String version = values.getProperty("version", "").strip();
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION) {
            throw new LoadException(FILE, "the game was packaged by a later Rille, in format " + version);
        }
        GameId id = version.equals("2") ? GameId.from(values, FILE).orElse(null) : null;
        PackageInfo info = new PackageInfo(values.getProperty("name", ""), values.getProperty("entry", ""), id);
        if (!version.equals(id == null ? "1" : "2") || !isStoredName(info.name) || info.entry.isEmpty()) {
            throw new LoadException(FILE, "it is damaged");
        }
        return Optional.of(info);
    }

    public String saveFolderName() {
        return id == null ? name : id.id();
    }

    /** A game without an id stays in format 1, which every release plays. */
    byte[] bytes() {
        return (PropertiesFile.line("version", id == null ? "1" : "2")
                        + PropertiesFile.line("name", name)
                        + PropertiesFile.line("entry", entry)
                        + (id == null ? "" : id.lines()))
                .getBytes(UTF_8);
    }
}
