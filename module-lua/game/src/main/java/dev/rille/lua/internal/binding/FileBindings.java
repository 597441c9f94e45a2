package dev.rille.lua.internal.binding;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.api.ParameterList;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.error.ArgumentException;
import java.util.function.Supplier;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class FileBindings {
    private static final String EXAMPLE = """
            local progress = read_save("progress") or { runs = 0 }
            progress.runs = progress.runs + 1
            write_save("progress", progress)

            local source = assert(read_file("main.lua"))

            function draw()
              draw_text(FONT_DEFAULT, ("Run %d of a %d-byte game"):format(progress.runs, #source), 20, 20)
            end
            """;

    private FileBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "files",
                "Files and saves",
                "These functions read the game's files, store saved games, and manage the asset host. Paths are relative to the game's folder and cannot leave it.");
        api.seeAlso("Assets and saves", "assets.md");
        api.example(EXAMPLE);
        readFile(api);
        fileExists(api);
        getFileInfo(api);
        listFiles(api);
        setAssetHost(api);
        getAssetHost(api);
        isCached(api);
        uncache(api);
        clearCache(api);
        SaveBindings.declare(api);
        return api;
    }

    private static void readFile(Topic<Game> api) {
        var function = api.function(
                "read_file",
                "Reads a whole file. It looks in the game's own files, then in those fetched from the asset host, and then in the save folder.");
        var path = function.string("path", "The file's path.");
        function.results()
                .string("bytes", "The file's content, or nil if it cannot be read.")
                .orNil()
                .string("message", "Why the file cannot be read.")
                .orNil();
        function.returns(game ->
                orFailure(() -> LuaString.valueUsing(game.services().files().read(path.get()))));
    }

    private static void fileExists(Topic<Game> api) {
        var function = api.function(
                "file_exists",
                "Returns whether there is a file or a folder at a path. It looks where `read_file` does.");
        var path = function.string("path", "The path.");
        function.returnsBoolean("exists", "False also for a path that leads outside the game.", game -> {
            AssetFiles files = game.services().files();
            return files.exists(path.get()) || files.isFolder(path.get());
        });
    }

    private static void getFileInfo(Topic<Game> api) {
        var function = api.function(
                "get_file_info",
                "Returns the kind and the size of a file or a folder. It looks where `read_file` does.");
        var path = function.string("path", "The path.");
        ParameterList fields = api.shape("FileInfo", "What `get_file_info` knows of a path.");
        fields.string("kind", "Either `\"file\"` or `\"folder\"`.");
        fields.integer("size", "A file's length in bytes. It is 0 for a folder.");
        function.results()
                .table("info", "FileInfo", "A new table, or nil if nothing is at that path.")
                .orNil()
                .string("message", "Why there is no result.")
                .orNil();
        function.returns(game -> orFailure(() -> infoOf(game.services().files(), path.get())));
    }

    private static LuaValue infoOf(AssetFiles files, String path) {
        boolean isFolder = !files.exists(path) && files.isFolder(path);
        Table info = new Table();
        info.rawset("kind", isFolder ? "folder" : "file");
        info.rawset("size", LuaValue.valueOf(isFolder ? 0 : (double) files.size(path)));
        return info;
    }

    private static void listFiles(Topic<Game> api) {
        var function = api.function(
                "list_files",
                "Lists one of the game's own folders. If the folder cannot be read or lies outside the game, it returns nil and a message.");
        var folder = function.string("folder", "The folder's path.").optional("the game's top folder");
        function.results()
                .value(ValueType.TABLE, "names", "A sorted list of names. The name of a folder ends in a slash.")
                .string("message", "Why the folder cannot be read. The first result is then nil.")
                .orNil();
        function.returns(game -> orFailure(
                () -> game.values().toLua(game.services().files().list(folder.isGiven() ? folder.get() : ""))));
    }

    private static void setAssetHost(Topic<Game> api) {
        var function = api.function(
                "set_asset_host",
                "Sets the asset host. This is the HTTP server from which background loads fetch the files that the game lacks.");
        var url = function.string("url", "The server's base URL.").optional("no asset host");
        function.does(game -> orError("url", () -> loader(game).setHost(url.orNull())));
    }

    private static void getAssetHost(Topic<Game> api) {
        var function = api.function("get_asset_host", "Returns the asset host's URL.");
        function.results()
                .string("url", "The URL, or nil if there is no asset host.")
                .orNil();
        function.returns(game -> game.values().toLua(loader(game).host().orElse(null)));
    }

    private static void isCached(Topic<Game> api) {
        var function = api.function("is_cached", "Returns whether a file from the asset host is in the cache.");
        var path = function.string("path", "The file's path.");
        function.returnsBoolean(
                "cached",
                "True if the cache has a copy.",
                game -> orFailure(() -> LuaValue.valueOf(loader(game).isCached(path.get())))
                        .arg1()
                        .toboolean());
    }

    private static void uncache(Topic<Game> api) {
        var function = api.function("uncache", "Removes one file from the asset host's cache.");
        var path = function.string("path", "The file's path.");
        function.does(game -> orError("path", () -> loader(game).uncache(path.get())));
    }

    private static void clearCache(Topic<Game> api) {
        api.function(
                        "clear_cache",
                        "Removes all of the asset host's files from the cache. With no asset host set, it removes the files of every host.")
                .does(game -> orError("cache", () -> loader(game).clearCache()));
    }

    static Varargs orFailure(Supplier<LuaValue> work) {
        try {
            return work.get();
        } catch (LoadException e) {
            return Results.failure(e.getMessage());
        }
    }

    private static void orError(String argument, Runnable work) {
        try {
            work.run();
        } catch (LoadException e) {
            throw new ArgumentException(argument, e.getMessage());
        }
    }

    private static AssetLoader loader(Game game) {
        return game.services().loader();
    }
}
