package dev.rille.lua.internal.cli;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.LuaEngine;
import dev.rille.lua.internal.engine.desktop.BackgroundTranslator;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.pack.Archives;
import dev.rille.lua.internal.pack.GameContents;
import dev.rille.lua.internal.pack.GameId;
import dev.rille.lua.internal.pack.PackageInfo;
import dev.rille.lua.internal.pack.PlayerFolder;
import dev.rille.runtime.error.GameException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "package", description = "Pack a game for its players.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PackageCommand implements Runnable {
    @Parameters(paramLabel = "GAME", description = "A folder or zip with main.lua, or a .lua file.")
    Path game;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description =
                    "A .jar that runs wherever Java does, a .zip for 'rille run', or else a folder with its own Java runtime.")
    Path out;

    @Option(names = "--entry", paramLabel = "PATH", description = "The entry script inside the game.")
    @Nullable
    String entry;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The name of the launcher and of the players' save folder (default: the game's folder's, and its id).")
    @Nullable
    String name;

    @Override
    public void run() {
        GameLocation location = GameLocation.find(game, entry);
        PackageInfo info = describe(location);
        if (!PackageInfo.isUsableName(info.name())) {
            throw new WrongCall("'" + info.name() + "' cannot name a folder on every system; give another with --name");
        }
        try (AssetFiles files = new AssetFiles(List.of(location.mount()), warning -> {})) {
            GameContents contents = GameContents.of(files, info);
            checkSyntax(contents);
            String start = write(contents);
            System.out.println("Packed " + contents.paths().size()
                    + (contents.paths().size() == 1 ? " file" : " files") + ". Start it with: " + start);
            System.out.println("Players' saves go in a folder named '" + info.saveFolderName() + "'."
                    + (info.id() != null || name != null
                            ? ""
                            : " Other games of that name share it, unless " + GameId.FILE + " gives this one an id."));
        } catch (LoadException e) {
            throw new GameException(e.getMessage(), e);
        } catch (IOException e) {
            throw WrongCall.about(out, e);
        }
    }

    private PackageInfo describe(GameLocation location) {
        if (name != null) {
            return new PackageInfo(name, location.entry(), null);
        }
        GameId id = location.id();
        return new PackageInfo(
                id == null || PackageInfo.isUsableName(location.name()) ? location.name() : id.id(),
                location.entry(),
                id);
    }

    /** Returns the command that starts the package. */
    private String write(GameContents contents) throws IOException {
        String lowerCase = out.toString().toLowerCase(Locale.ROOT);
        if (!lowerCase.endsWith(".zip") && !lowerCase.endsWith(".jar")) {
            return Program.quoted(PlayerFolder.write(contents, OwnJar.require("a folder"), out));
        }
        OutputFile.requireWritable(out);
        if (Files.exists(out) && Files.size(out) > 0 && !Archives.isPackage(out)) {
            throw new WrongCall(out + " is there already and is not a packaged game, so nothing was written");
        }
        if (lowerCase.endsWith(".zip")) {
            Archives.writeZip(contents, out);
            return "rille run " + Program.quoted(out);
        }
        Archives.writeJar(contents, OwnJar.require("a jar"), any -> true, out);
        return "java -jar " + Program.quoted(out);
    }

    /** Another script may never be run, so only a fault in the entry script refuses the package. */
    private static void checkSyntax(GameContents contents) {
        Surroundings system = new SystemSurroundings(System.in, System.out, System.err);
        try (LuaEngine engine = new LuaEngine(system, BackgroundTranslator.unlessOverridden())) {
            for (String path : contents.paths()) {
                boolean isEntry = path.equalsIgnoreCase(
                        AssetPaths.normalize(contents.info().entry()));
                try {
                    if (isEntry || path.endsWith(".lua")) {
                        engine.state()
                                .loader()
                                .load(
                                        LoadFunctions.withoutShebang(TextFiles.toUtf8(
                                                contents.files().read(path))),
                                        "@" + path);
                    }
                } catch (ScriptError e) {
                    if (isEntry) {
                        throw new GameException(e.getMessage(), e);
                    }
                    System.err.println("rille: warning: " + e.getMessage());
                }
            }
        }
    }
}
