package dev.rille.lua.internal.pack;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The name that a game gives its save folder. It is in a file and not in {@code get_config}, because a top level can read
 * saves before that hook runs, and packaging runs no code.
 *
 * @param previous the folder whose saves a player starts with, or empty for none
 */
public record GameId(String id, String previous) {
    public static final String FILE = "rille.properties";

    private static final String ID = "id";
    private static final String PREVIOUS = "previous_id";
    private static final int LONGEST_STEM = 40;

    /** Unless the file says otherwise, the game's saves have so far been under the name of its folder. */
    public static Optional<GameId> in(AssetFiles files, String folderName) {
        if (!files.exists(FILE)) {
            return Optional.empty();
        }
        Properties values = PropertiesFile.read(files, FILE);
        for (String key : values.stringPropertyNames()) {
            if (!key.equals(ID) && !key.equals(PREVIOUS)) {
                // Later releases may add keys, so this is no error.
                System.err.println("rille: warning: " + FILE + ": '" + key + "' is not one of " + ID + ", " + PREVIOUS);
            }
            if (values.getProperty(key).contains("\uFFFD")) {
                throw new LoadException(FILE, "the " + key + " is not in UTF-8; save the file as UTF-8");
            }
            values.setProperty(key, values.getProperty(key).strip());
        }
        values.putIfAbsent(PREVIOUS, PackageInfo.isStoredName(folderName) ? folderName : "");
        return from(values, FILE);
    }

    static Optional<GameId> from(Properties values, String file) {
        String id = values.getProperty(ID);
        String previous = values.getProperty(PREVIOUS, "");
        if (id == null) {
            return Optional.empty();
        }
        if (!PackageInfo.isUsableName(id)) {
            throw new LoadException(file, "the id '" + id + "' cannot name a folder on every system");
        }
        if (!previous.isEmpty() && !PackageInfo.isStoredName(previous)) {
            throw new LoadException(file, "the " + PREVIOUS + " '" + previous + "' is not the name of a folder");
        }
        return Optional.of(new GameId(id, previous));
    }

    /** The id has a random part, since many people call their game's folder "game". */
    public static String fileForNewGame(String folderName) {
        String stem = folderName.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        String id = (stem.isEmpty() ? "game" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM))) + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        return "# The id names the players' save folder. If you change it, put the old one in previous_id.\n"
                + new GameId(id, "").lines();
    }

    String lines() {
        return PropertiesFile.line(ID, id) + PropertiesFile.line(PREVIOUS, previous);
    }
}
