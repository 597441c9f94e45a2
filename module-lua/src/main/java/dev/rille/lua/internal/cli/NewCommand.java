package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.EditorDefinitions;
import dev.rille.lua.internal.binding.GameApi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Make a starter game, with definitions for the editor.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NewCommand implements Runnable {
    private static final String LUARC = """
            { "runtime.version": "Lua 5.2", "workspace.library": [".luals"], "diagnostics.disable": ["lowercase-global"] }
            """;

    @Parameters(paramLabel = "DIR", description = "The game's folder.")
    Path folder;

    @Override
    public void run() {
        try (InputStream starter = requireNonNull(NewCommand.class.getResourceAsStream("starter.lua"))) {
            write(Map.of(
                    "main.lua",
                    new String(starter.readAllBytes(), UTF_8),
                    ".luarc.json",
                    LUARC,
                    ".luals/rille.lua",
                    EditorDefinitions.luals(GameApi.topics())));
        } catch (IOException e) {
            throw WrongCall.about(folder, e);
        }
        System.out.println("Start it with: rille run " + folder);
    }

    private void write(Map<String, String> files) throws IOException {
        for (String name : new TreeSet<>(files.keySet()).descendingSet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new WrongCall(folder.resolve(name) + " is already there, so nothing was written");
            }
        }
        Files.createDirectories(folder.resolve(".luals"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }
}
