package dev.rille.lua.internal.binding;

import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.save.Saves;
import dev.rille.runtime.error.ArgumentException;
import java.util.function.Supplier;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class FileBindings {
    private FileBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Files, the asset host and saves");
        api.function(
                        "read_file",
                        "The bytes of one of the game's files, or of one that it fetched or wrote. Else nil and a message.")
                .string("path")
                .returns()
                .string("bytes")
                .optional()
                .string("message")
                .optional()
                .gives((game, args) -> orFailure(
                        () -> LuaString.valueUsing(game.services().files().read(args.text(1)))));
        api.function("list_files", "The sorted names in one of the game's folders. Those of folders end in a slash.")
                .string("folder")
                .optional()
                .returns()
                .value(ValueType.TABLE, "names")
                .gives((game, args) -> orFailure(
                        () -> game.values().toLua(game.services().files().list(args.isGiven(1) ? args.text(1) : ""))));
        declareHost(api);
        api.function(
                        "write_save",
                        "Saves a value of tables, numbers, strings and booleans. If it raises an error, the old save stays.")
                .string("name")
                .value(ValueType.ANY, "value")
                .does((game, args) ->
                        new Saves(game.saveFiles(), game.context().log()).write(args.text(1), args.value(2)));
        api.function(
                        "read_save",
                        "A saved value, or nil if there is none. For one that cannot be read, nil and a message.")
                .string("name")
                .returns()
                .value(ValueType.ANY, "value")
                .optional()
                .string("message")
                .optional()
                .gives((game, args) -> game.context().option("save-dir").isEmpty()
                        ? LuaValue.NIL
                        : orFailure(
                                () -> new Saves(game.saveFiles(), game.context().log()).read(args.text(1))));
        return api;
    }

    private static void declareHost(Topic<Game> api) {
        api.function("set_asset_host", "Sets the URL from which tasks fetch what the game lacks, or with nil none.")
                .string("url")
                .optional()
                .does((game, args) ->
                        orError("url", () -> loader(game).setHost(args.isGiven(1) ? args.text(1) : null)));
        api.function("get_asset_host", "The asset host's URL, or nil.")
                .returns()
                .string("url")
                .optional()
                .gives((game, args) -> game.values().toLua(loader(game).host().orElse(null)));
        api.function("is_cached", "Tells whether a file of the asset host is in the cache.")
                .string("path")
                .returns()
                .bool("cached")
                .gives((game, args) -> LuaValue.valueOf(
                        orFailure(() -> LuaValue.valueOf(loader(game).isCached(args.text(1))))
                                .arg1()
                                .toboolean()));
        api.function("uncache", "Removes a file from the cache.")
                .string("path")
                .does((game, args) -> orError("path", () -> loader(game).uncache(args.text(1))));
        api.function("clear_cache", "Removes the asset host's files from the cache, or with no host those of all.")
                .does((game, args) -> orError("cache", () -> loader(game).clearCache()));
    }

    private static Varargs orFailure(Supplier<LuaValue> work) {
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
