package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SHEET;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Spelling;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.sheet.Sheet;
import dev.rille.runtime.sheet.Sheets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

/** Aseprite files as sprite sheets. */
final class SheetBindings {
    private static final String EXAMPLE = """
            local sheet = load_sheet("assets/sprites/robot.aseprite")

            function draw()
              for i, frame in ipairs(get_sheet_frames(sheet, "walk")) do
                draw_texture_part(get_sheet_texture(sheet), frame.x, frame.y, frame.width, frame.height,
                  100 * i, 100, 4 * frame.width, 4 * frame.height)
              end
            end
            """;

    private static final int MOST_NAMES_IN_ADVICE = 100;

    private SheetBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "sheets",
                "Aseprite sheets",
                "A sheet has all frames of an Aseprite file in one texture, with their durations, tags and slices. Frames are counted from 1, as in the editor. To play a sheet, use `anim.from_sheet` of `rille.anim`.");
        api.seeAlso("Aseprite files", "aseprite.md");
        api.example(EXAMPLE);
        loadSheet(api);
        destroySheet(api);
        getSheetTexture(api);
        getSheetFrames(api);
        getSheetSlice(api);
        getSheetInfo(api);
        getSheetVersion(api);
        SheetTables.declare(api);
        return api;
    }

    private static void loadSheet(Topic<Game> api) {
        var function = api.function(
                "load_sheet",
                "Loads an Aseprite file as a sheet. Loading the same path and layers again returns the same handle.");
        var path = function.string("path", "The path of the `.aseprite` or `.ase` file.");
        var layers = function.any(
                        "layers",
                        "The name of a layer or group, or a list of such names. Only these are drawn, even if they are hidden.")
                .optional("the visible layers");
        function.returnsHandle(
                "sheet",
                SHEET,
                "The sheet, or a checkered stand-in with one frame if the file cannot be loaded.",
                game -> sheets(game).load(path.get(), names(layers)));
    }

    private static List<String> names(ValueArgument layers) {
        List<String> names = new ArrayList<>();
        if (layers.get().istable()) {
            for (int i = 1; !layers.get().rawget(i).isnil(); i++) {
                names.add(name(layers, layers.get().rawget(i)));
            }
            if (names.isEmpty()) {
                throw layers.error("a list of at least one layer's name expected");
            }
        } else if (layers.isGiven()) {
            names.add(name(layers, layers.get()));
        }
        return names;
    }

    private static String name(ValueArgument layers, LuaValue value) {
        if (value.type() != LuaValue.TSTRING) {
            throw layers.error("a layer's name expected, got " + value.typename());
        }
        return LuaText.decode(Values.toText(value));
    }

    private static void destroySheet(Topic<Game> api) {
        var function = api.function(
                "destroy_sheet", "Destroys a sheet and its texture. Sprites that show the texture keep their image.");
        var sheet = function.handle("sheet", SHEET, "The sheet to destroy.");
        function.does(game -> sheets(game).destroy(sheet.get()));
    }

    private static void getSheetTexture(Topic<Game> api) {
        var function = api.function("get_sheet_texture", "Returns the texture that has all of a sheet's frames.");
        var sheet = sheet(function);
        function.returnsHandle(
                "texture",
                TEXTURE,
                "The texture. Its handle stays the same when the file is reloaded.",
                game -> sheets(game).texture(sheet.get()));
    }

    private static void getSheetFrames(Topic<Game> api) {
        var function = api.function(
                "get_sheet_frames",
                "Returns a sheet's frames, or those of one tag in the order in which it plays them.");
        var sheet = sheet(function);
        var name = function.string("tag", "The tag's name. A stand-in accepts any name.")
                .optional("all frames");
        function.results()
                .value(ValueType.TABLE, "frames", "A list of `SheetFrame` tables. It includes the tag's repeats.")
                .value(ValueType.BOOLEAN, "loops", "False if the tag has a repeat count, and so ends.");
        function.returns(game -> {
            Sheet contents = sheets(game).get(sheet.get());
            if (!name.isGiven() || isStandIn(game, sheet)) {
                List<Integer> all =
                        IntStream.range(0, contents.frames().size()).boxed().toList();
                return LuaValue.varargsOf(SheetTables.frames(contents, all), LuaValue.TRUE);
            }
            Sheet.Tag tag = contents.tag(name.get()).orElseThrow(() -> unknownTag(name, contents));
            return LuaValue.varargsOf(SheetTables.frames(contents, tag.order()), LuaValue.valueOf(tag.repeats() == 0));
        });
    }

    private static void getSheetSlice(Topic<Game> api) {
        var function = api.function("get_sheet_slice", "Returns one of a sheet's slices as it is in one frame.");
        var sheet = sheet(function);
        var name = function.string("name", "The slice's name.");
        var frame = function.integer("frame", "The frame's number, from 1.").orElse(1);
        function.results()
                .table("slice", "SheetSlice", "The slice, or nil if that frame has no slice of this name.")
                .orNil();
        function.returns(game -> {
            Sheet contents = sheets(game).get(sheet.get());
            if (frame.get() < 1 || frame.get() > contents.frames().size()) {
                return LuaValue.NIL;
            }
            return contents.slice(name.get())
                    .map(slice -> SheetTables.slice(contents, slice, frame.get() - 1))
                    .orElse(LuaValue.NIL);
        });
    }

    private static void getSheetInfo(Topic<Game> api) {
        var function = api.function("get_sheet_info", "Returns a sheet's size, tags, slices, layers and user data.");
        var sheet = sheet(function);
        function.results().table("info", "SheetInfo", "A new table, which a reload of the file does not change.");
        function.returns(game -> SheetTables.info(sheets(game).get(sheet.get())));
    }

    private static void getSheetVersion(Topic<Game> api) {
        var function = api.function(
                "get_sheet_version",
                "Returns how often a sheet's file has been reloaded. When this changes, read the frames and slices again.");
        var sheet = sheet(function);
        function.returnsInteger(
                "version",
                "The number of reloads, from 0.",
                game -> sheets(game).version(sheet.get()));
    }

    private static ArgumentException unknownTag(StringArgument name, Sheet contents) {
        List<String> names = contents.tags().stream()
                .map(Sheet.Tag::name)
                .limit(MOST_NAMES_IN_ADVICE)
                .toList();
        return name.error("the sheet has no tag named '" + name.get() + "'; "
                + (names.isEmpty() ? "it has no tags" : Spelling.advice(name.get(), names)));
    }

    private static boolean isStandIn(Game game, HandleArgument sheet) {
        return !game.services().handles().isValidStrict(sheet.get());
    }

    private static HandleArgument sheet(Declaration<Game> function) {
        return function.handle("sheet", SHEET, "The sheet.");
    }

    private static Sheets sheets(Game game) {
        return game.services().sheets();
    }
}
