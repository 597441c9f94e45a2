package dev.rille.product.fuzz;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.internal.pack.PackageInfo;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.testing.FileFuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens damaged scripts, saves and packages. The runtime's tests do the same with assets. */
final class GameFileFuzz extends FileFuzz {
    private final LuaModule lua = new LuaModule();

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("main.lua"), """
                function use_lua() load(read_file("damaged.lua")) end
                function use_sav() read_save("damaged") end""");
        GameFileFuzz fuzz = new GameFileFuzz();
        fuzz.run(new HostConfig().module(fuzz.lua, Map.of("save-dir", ".")), args);
    }

    @Override
    protected void use(Host host, String kind, Path file) throws IOException {
        if (kind.equals("zip")) {
            readAll(file);
        } else {
            lua.call("use_" + kind);
            host.tick();
            Files.deleteIfExists(Path.of("damaged.sav.damaged-1"));
        }
    }

    private static void readAll(Path zip) {
        try (AssetFiles files = new AssetFiles(List.of(Mount.zip(zip)), warning -> {})) {
            try {
                PackageInfo.in(files).ifPresent(info -> files.read(info.entry()));
                files.list("");
            } catch (LoadException e) {
                throw new LoadException(zip.toString(), e.getMessage());
            }
        }
    }
}
