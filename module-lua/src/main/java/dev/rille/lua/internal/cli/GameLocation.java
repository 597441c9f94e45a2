package dev.rille.lua.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.loader.internal.UserFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the GAME argument stands for: the files, the entry script among them, and a name for the game. */
record GameLocation(Mount mount, String entry, String name) {
    static GameLocation find(Path game, @Nullable String entry) {
        if (!Files.exists(game)) {
            throw new WrongCall(game + ": no such file or folder");
        }
        Path absolute = game.toAbsolutePath().normalize();
        String name = Objects.toString(absolute.getFileName(), "game");
        GameLocation location;
        if (Files.isDirectory(game)) {
            location = new GameLocation(Mount.folder(game), Objects.requireNonNullElse(entry, "main.lua"), name);
        } else if (name.toLowerCase(Locale.ROOT).endsWith(".lua")) {
            return find(requireNonNull(absolute.getParent()), Objects.requireNonNullElse(entry, name));
        } else {
            location = new GameLocation(
                    Mount.zip(game), Objects.requireNonNullElse(entry, "main.lua"), name.replaceFirst("\\.\\w+$", ""));
        }
        try (AssetFiles files = new AssetFiles(List.of(location.mount), warning -> {})) {
            if (!files.exists(location.entry)) {
                throw new WrongCall(game + ": it has no " + location.entry
                        + (entry == null ? " (--entry names another script)" : ""));
            }
        } catch (LoadException e) {
            throw new WrongCall(e.getMessage() + "; a game is a folder, a zip or a .lua file", e);
        }
        return location;
    }

    /** The game's own folder in the platform's place for a user's data. */
    Path defaultSaveDir() {
        return UserFolders.data().resolve(name);
    }
}
