package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.runtime.model.TerrainSettings;
import dev.rille.runtime.model.Terrains;
import java.util.List;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class TerrainBindings {
    private static final String EXAMPLE = """
            local land = create_terrain({
              heights = function(x, z) return math.sin(x) * math.cos(z) / 2 end,
              width = 10,
            })
            set_model_tint(land, COLOR_GREEN)
            enable_lighting()
            function draw()
              local x = 3 * math.sin(get_time())
              draw_model(land)
              draw_sphere(x, get_terrain_height(land, x, 0) + 0.3, 0, 0.3, COLOR_RED)
            end
            """;

    private static final int DEFAULT_POINTS = 129;

    private record Contents(
            Options table,
            Option heights,
            Option width,
            Option length,
            Option height,
            Option columns,
            Option rows,
            Option uvScale) {
        static Contents declare(Topic<Game> api) {
            Options table = api.options("TerrainOptions", "The heights and the size of a terrain.");
            return new Contents(
                    table,
                    table.any(
                            "heights",
                            "An image file's path, a texture, a list of rows of numbers, a flat list of numbers, or a `function(x, z)` that returns a height."),
                    table.number("width", "The size along X.").optional("what makes the cells square, or 1 by 1"),
                    table.number("length", "The size along Z.").optional("what makes the cells square, or 1 by 1"),
                    table.number("height", "What each height is multiplied by. In an image, black is 0 and white is 1.")
                            .orElse(1),
                    table.integer("columns", "The number of points along X, for a function or a flat list.")
                            .optional("129 for a function, and a square grid for a list"),
                    table.integer("rows", "The number of points along Z, for a function or a flat list.")
                            .optional("as many as the columns, or as the list fills"),
                    table.number(
                                    "uv_scale",
                                    "The texture coordinates go from 0 to this. A texture whose wrap mode is repeating then shows so many times along each side.")
                            .orElse(1));
        }

        long create(Game game) {
            var settings = new TerrainSettings(size(width), size(length), height.number(), uvScale.number());
            LuaValue source = heights.value();
            if (source.isfunction()) {
                int across = points(columns, points(rows, DEFAULT_POINTS));
                return terrains(game)
                        .create((x, z) -> call(game, source, x, z), across, points(rows, across), settings);
            }
            if (source.istable() && !source.rawget(1).istable()) {
                float[] all = heights.list().reals();
                return terrains(game).create(all, columnsOfList(all.length), settings);
            }
            if (columns.isGiven() || rows.isGiven()) {
                throw (columns.isGiven() ? columns : rows).error("only a function or a flat list takes this option");
            }
            if (source.istable()) {
                int count = source.rawget(1).rawlen();
                if (count < 2 || count > Terrains.MAX_POINTS) {
                    throw heights.error("2 to " + Terrains.MAX_POINTS + " numbers in a row expected, got " + count);
                }
                return terrains(game).create(heights.vectors(count).reals(), count, settings);
            }
            if (heights.isString()) {
                return terrains(game).create(heights.text(), settings);
            }
            if (!Numbers.isNumber(source)) {
                throw heights.error("a path, a texture, a list or a function expected, got " + source.typename());
            }
            return terrains(game).create((long) source.todouble(), settings);
        }

        private static float size(Option option) {
            if (option.isGiven() && !(option.number() > 0 && option.number() <= 1e9f)) {
                throw option.error("must be above 0 and at most 1e9, got " + option.text());
            }
            return option.number();
        }

        private static int points(Option option, int fallback) {
            if (option.isGiven() && (option.exact() < 2 || option.exact() > Terrains.MAX_POINTS)) {
                throw option.error("must be from 2 to " + Terrains.MAX_POINTS + ", got " + option.text());
            }
            return option.isGiven() ? option.integer() : fallback;
        }

        private int columnsOfList(int count) {
            int across = points(columns, rows.isGiven() ? count / points(rows, 0) : (int) Math.sqrt(count));
            int down = points(rows, columns.isGiven() ? count / across : across);
            if (across * down != count || across < 2) {
                throw heights.error(count + " numbers do not fill a grid; 'columns' says how many make a row");
            }
            return across;
        }

        private double call(Game game, LuaValue function, double x, double z) {
            Varargs place = Results.numbers(x, z);
            LuaValue result = game.lua().call(function, place).arg1();
            if (!Numbers.isNumber(result)) {
                throw heights.error("the function must return a number, but returned " + result.typename() + " for x = "
                        + place.arg(1) + ", z = " + place.arg(2));
            }
            return result.todouble();
        }
    }

    private TerrainBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "terrain",
                "Terrain",
                "A terrain is a model of a landscape, made from a grid of heights. It is placed, drawn, textured, picked and destroyed like any other model.");
        api.seeAlso("Meshes and terrain", "meshes.md");
        api.example(EXAMPLE);
        create(api);
        getHeight(api);
        getNormal(api);
        return api;
    }

    private static void create(Topic<Game> api) {
        Contents contents = Contents.declare(api);
        var function = api.function(
                "create_terrain",
                "Creates a terrain of up to 2,049 by 2,049 points, centred on its origin along X and Z. It follows changes to its image.");
        function.options("options", contents.table, "The heights and the size.");
        function.returnsHandle("terrain", MODEL, "The new model.", contents::create);
    }

    private static void getHeight(Topic<Game> api) {
        var function = api.function(
                "get_terrain_height", "Returns the height of a terrain's surface, as it is drawn with its transform.");
        var terrain = terrain(function);
        var x = function.number("x", "The position along the world's X.");
        var z = function.number("z", "The position along the world's Z.");
        function.results()
                .number("y", "The height in the world, or nil if the terrain is not there.")
                .orNil();
        function.returns(game -> {
            double y = terrains(game).height(terrain.get(), x.exact(), z.exact());
            return Double.isNaN(y) ? LuaValue.NIL : LuaValue.valueOf(y);
        });
    }

    private static void getNormal(Topic<Game> api) {
        var function = api.function("get_terrain_normal", "Returns the upward normal of a terrain's triangle.");
        var terrain = terrain(function);
        var x = function.number("x", "The position along the world's X.");
        var z = function.number("z", "The position along the world's Z.");
        Vector3f normal = new Vector3f();
        for (String axis : List.of("x", "y", "z")) {
            function.results()
                    .number("n" + axis, "The normal's " + axis + " in the world, or nil if the terrain is not there.")
                    .orNil();
        }
        function.returns(game -> terrains(game).normal(terrain.get(), x.exact(), z.exact(), normal)
                ? Results.numbers(normal.x, normal.y, normal.z)
                : LuaValue.NIL);
    }

    private static HandleArgument terrain(Declaration<Game> function) {
        return function.handle("terrain", MODEL, "A model from `create_terrain`.");
    }

    private static Terrains terrains(Game game) {
        return game.services().terrains();
    }
}
