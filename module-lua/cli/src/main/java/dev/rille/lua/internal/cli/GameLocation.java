package dev.rille.lua.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.lua.internal.pack.Archives;
import dev.rille.lua.internal.pack.GameId;
import dev.rille.lua.internal.pack.PackageInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the GAME argument stands for: the files, the entry script among them, and the game's name and id. */
record GameLocation(
        Mount mount, String entry, String name, @Nullable GameId id, boolean packaged) {
    static GameLocation find(Path game, @Nullable String entry) {
        if (!Files.exists(game)) {
            throw new WrongCall(game + ": no such file or folder");
        }
        Path absolute = game.toAbsolutePath().normalize();
        String name = Objects.toString(absolute.getFileName(), "game");
        if (Files.isDirectory(game)) {
            return in(Mount.folder(game), game.toString(), name, entry);
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".lua")) {
            return find(requireNonNull(absolute.getParent()), Objects.requireNonNullElse(entry, name));
        }
        Mount archive = Archives.isJarWithGame(game) ? Mount.zip(game, PackageInfo.JAR_FOLDER) : Mount.zip(game);
        return in(archive, game.toString(), name.replaceFirst("\\.\\w+$", ""), entry);
    }

    static GameLocation in(Mount mount, String place, String name, @Nullable String entry) {
        try (AssetFiles files = open(mount)) {
            Optional<PackageInfo> packaged = PackageInfo.in(files);
            PackageInfo info = packaged.orElseGet(() ->
                    new PackageInfo(name, "main.lua", GameId.in(files, name).orElse(null)));
            String script = Objects.requireNonNullElse(entry, info.entry());
            if (!files.exists(script)) {
                throw new WrongCall(
                        place + ": it has no " + script + (entry == null ? " (--entry names another script)" : ""));
            }
            return new GameLocation(mount, script, info.name(), info.id(), packaged.isPresent());
        } catch (LoadException e) {
            throw new WrongCall(place + ": " + e.getMessage(), e);
        }
    }

    private static AssetFiles open(Mount mount) {
        try {
            return new AssetFiles(List.of(mount), warning -> {});
        } catch (LoadException e) {
            throw new WrongCall(e.getMessage() + "; a game is a folder, a zip or a .lua file", e);
        }
    }
}
