package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import java.io.IOException;
import java.util.Optional;
import java.util.Properties;

/** The file that marks a packaged game. The name is kept here so that renaming the package does not lose the saves. */
public record PackageInfo(String name, String entry) {
    public static final String FILE = ".rille-package";

    /** Where a jar has its game. */
    public static final String JAR_FOLDER = "game";

    private static final int VERSION = 1;

    /** A name becomes that of a folder and of a launcher, on any system. */
    public static boolean isUsableName(String name) {
        return name.matches("[^\\p{Cntrl}/\\\\:*?\"<>|]{1,100}") && !name.matches("[. ]*");
    }

    /** Throws {@link LoadException} if the file is there and cannot be understood. */
    public static Optional<PackageInfo> in(AssetFiles files) {
        if (!files.exists(FILE)) {
            return Optional.empty();
        }
        Properties values = new Properties();
        try {
            values.load(new java.io.StringReader(TextFiles.decode(files.read(FILE))));
        } catch (IOException | IllegalArgumentException e) {
            throw new LoadException(FILE, "it is damaged", e);
        }
        String version = values.getProperty("version", "").strip();
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION) {
            throw new LoadException(FILE, "the game was packaged by a later Rille, in format " + version);
        }
        PackageInfo info = new PackageInfo(values.getProperty("name", ""), values.getProperty("entry", ""));
        if (!version.equals(Integer.toString(VERSION)) || !isUsableName(info.name) || info.entry.isEmpty()) {
            throw new LoadException(FILE, "it is damaged");
        }
        return Optional.of(info);
    }

    byte[] bytes() {
        return ("version=" + VERSION + "\nname=" + escaped(name) + "\nentry=" + escaped(entry) + "\n").getBytes(UTF_8);
    }

    private static String escaped(String value) {
        return value.replace("\\", "\\\\").replaceFirst("^ ", "\\\\ ");
    }
}
