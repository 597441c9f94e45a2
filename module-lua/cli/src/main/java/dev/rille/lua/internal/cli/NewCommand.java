package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.export.ApiFormat;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.editor.VsCodeExtension;
import dev.rille.lua.internal.library.BundledModules;
import dev.rille.lua.internal.pack.GameId;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Make a starter game, with definitions for the editor.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NewCommand implements Runnable {
    private static final String LAUNCH = ".vscode/launch.json";
    private static final String LUARC = """
            { "runtime.version": "Lua 5.2", "workspace.library": [".luals"], "diagnostics.disable": ["lowercase-global"] }
            """;

    @Parameters(paramLabel = "DIR", description = "The game's folder.")
    Path folder;

    @Override
    public void run() {
        try (InputStream starter = requireNonNull(NewCommand.class.getResourceAsStream("starter.lua"))) {
            Map<String, String> files = new LinkedHashMap<>();
            files.put("main.lua", new String(starter.readAllBytes(), UTF_8));
            files.put(
                    GameId.FILE,
                    GameId.fileForNewGame(
                            String.valueOf(folder.toAbsolutePath().normalize().getFileName())));
            files.put(".luarc.json", LUARC);
            // The folder may be open in the editor already, with configurations of the user's own.
            if (!Files.exists(folder.resolve(LAUNCH), LinkOption.NOFOLLOW_LINKS)) {
                files.put(LAUNCH, VsCodeExtension.launchConfigurations());
            }
            files.put(".luals/rille.lua", ApiFormat.LUALS.write(GameApi.topics()));
            // The library's source carries its own annotations.
            BundledModules.names()
                    .forEach(module -> files.put(
                            ".luals/" + module.replace('.', '/') + ".lua",
                            "---@meta " + module + "\n" + new String(BundledModules.source(module), UTF_8)));
            write(files);
        } catch (IOException e) {
            throw WrongCall.about(folder, e);
        }
        System.out.println("Start it with: rille run " + Program.quoted(folder));
    }

    private void write(Map<String, String> files) throws IOException {
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new WrongCall(folder.resolve(name) + " is already there, so nothing was written");
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(requireNonNull(
                    folder.toAbsolutePath().resolve(file.getKey()).getParent()));
            Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }
}
