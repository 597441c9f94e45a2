package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.save.Saves;
import java.io.IOException;
import org.luaj.vm2.LuaValue;

/** The part of the page "Files and saves" that works on the save folder. */
final class SaveBindings {
    private static final String NAME = "The save's name.";

    private SaveBindings() {}

    static void declare(Topic<Game> api) {
        writeSave(api);
        readSave(api);
        listSaves(api);
        deleteSave(api);
        listSaveFolder(api);
        createSaveFolder(api);
    }

    private static void writeSave(Topic<Game> api) {
        var function = api.function(
                "write_save",
                "Stores a value in the save folder. If this raises an error, the earlier save of that name is unchanged.");
        var name = function.string("name", "The save's name. The file is this name with `.sav` added.");
        var value = function.any(
                "value",
                "A number, a string, a boolean, or a table of such values and tables. Metatables are not stored, but `json.null` and the mark of `json.object` are.");
        function.does(game -> saves(game).write(name.get(), value.get()));
    }

    private static void readSave(Topic<Game> api) {
        var function = api.function("read_save", "Reads a value that `write_save` stored.");
        var name = function.string("name", NAME);
        function.results()
                .value(ValueType.ANY, "value", "The value, or nil if the save does not exist or cannot be read.")
                .orNil()
                .string("message", "Why an existing save cannot be read.")
                .orNil();
        function.returns(game -> !hasSaveFolder(game)
                ? LuaValue.NIL
                : FileBindings.orFailure(() -> saves(game).read(name.get())));
    }

    private static void listSaves(Topic<Game> api) {
        var function = api.function("list_saves", "Lists the saves that `write_save` has stored.");
        var folder = function.string(
                        "folder", "A folder within the save folder, such as `slots` for the save `slots/1`.")
                .optional("the save folder itself");
        function.results()
                .value(ValueType.TABLE, "names", "The sorted names of that folder's saves, as `read_save` takes them.");
        function.returns(game -> game.values().toLua(saves(game).list(folder.isGiven() ? folder.get() : "")));
    }

    private static void deleteSave(Topic<Game> api) {
        var function = api.function("delete_save", "Deletes a save.");
        var name = function.string("name", NAME);
        function.returnsBoolean(
                "deleted",
                "False if there was no such save.",
                game -> hasSaveFolder(game) && saves(game).delete(name.get()));
    }

    private static void listSaveFolder(Topic<Game> api) {
        var function = api.function(
                "list_save_folder",
                "Lists the files and folders in the save folder, or in a folder within it. A missing folder counts as empty.");
        var folder = function.string("folder", "The folder's path.").optional("the save folder itself");
        function.results()
                .value(
                        ValueType.TABLE,
                        "names",
                        "A sorted list of names, or nil if the folder cannot be read. The name of a folder ends in a slash.")
                .orNil()
                .string("message", "Why the folder cannot be read.")
                .orNil();
        function.returns(game -> {
            String path = folder.isGiven() ? folder.get() : "";
            try {
                return game.values().toLua(game.saveFiles().list(path));
            } catch (IOException e) {
                return Results.failure(Saves.describe(path, e));
            }
        });
    }

    private static void createSaveFolder(Topic<Game> api) {
        var function = api.function(
                "create_save_folder",
                "Creates a folder within the save folder, and the folders that lead to it. Writing a file creates its folders too.");
        var path = function.string("path", "The folder's path.");
        function.results()
                .value(ValueType.BOOLEAN, "ok", "True if the folder exists now, and otherwise nil.")
                .orNil()
                .string("message", "Why the folder cannot be created.")
                .orNil();
        function.returns(game -> {
            try {
                game.saveFiles().createFolder(path.get());
                return LuaValue.TRUE;
            } catch (IOException e) {
                return Results.failure(Saves.describe(path.get(), e));
            }
        });
    }

    private static boolean hasSaveFolder(Game game) {
        return game.context().option("save-dir").isPresent();
    }

    private static Saves saves(Game game) {
        return new Saves(game.saveFiles(), game.json(), game.context().log());
    }
}
