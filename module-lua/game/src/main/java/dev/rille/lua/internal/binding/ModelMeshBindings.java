package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.model.MeshContents;
import org.luaj.vm2.LuaValue;

final class ModelMeshBindings {
    private static final String EXAMPLE = """
            local pyramid = create_model_mesh({
              positions = { -1, 0, 1, 1, 0, 1, 1, 0, -1, -1, 0, -1, 0, 1.5, 0 },
              indices = { 1, 2, 5, 2, 3, 5, 3, 4, 5, 4, 1, 5 },
              colors = { COLOR_RED, COLOR_GREEN, COLOR_BLUE, COLOR_GOLD, COLOR_WHITE },
            })
            function draw()
              draw_model(pyramid)
            end
            """;

    /** No channel is this high, and no handle this low. */
    private static final int LEAST_HANDLE = 1 << 20;

    /** Channels from 0 to 1 may overshoot a little, so only this shows that they go to 255. */
    private static final float LEAST_BYTE = 2;

    private record Lists(Options table, Option positions, Option indices, Option normals, Option uvs, Option colors) {
        static Lists declare(Topic<Game> api) {
            Options table = api.options("MeshContents", "The vertices of a 3D mesh, and how they make triangles.");
            return new Lists(
                    table,
                    table.list(
                                    "positions",
                                    "The vertices, as `{x1, y1, z1, x2, ...}`, or as a list of `{x, y, z}` triples or vectors. `create_model_mesh` needs them.")
                            .optional("unchanged"),
                    table.list(
                                    "indices",
                                    "Three vertices for each triangle, counted from 1. They go counter-clockwise as seen from the front.")
                            .optional("all vertices in turn"),
                    table.list("normals", "A normal for each vertex, in the same form as the positions.")
                            .optional("computed, and smooth where triangles share a vertex"),
                    table.list(
                                    "uvs",
                                    "A texture coordinate for each vertex, as `{u1, v1, u2, ...}` or as pairs. 0, 0 is the texture's top left corner.")
                            .optional("0, 0 for all"),
                    table.list(
                                    "colors",
                                    "A colour for each vertex, or 3 or 4 numbers for each. The numbers go from 0 to 1, or to 255 if any of them is 2 or more.")
                            .optional("white for all"));
        }

        MeshContents read() {
            MeshContents contents = new MeshContents();
            if (positions.isGiven()) {
                contents.positions(positions.vectors(3).reals());
            }
            if (indices.isGiven()) {
                contents.indices(readIndices());
            }
            if (normals.isGiven()) {
                contents.normals(normals.vectors(3).reals());
            }
            if (uvs.isGiven()) {
                contents.uvs(uvs.vectors(2).reals());
            }
            if (colors.isGiven()) {
                readColors(contents);
            }
            return contents;
        }

        private int[] readIndices() {
            NumberList list = indices.vectors(3);
            for (int i = 0; i < list.size(); i++) {
                if (list.reusedNumbers()[i] == 0) {
                    throw indices.error("item " + (i + 1) + " is 0, but vertices are counted from 1");
                }
            }
            return list.indices();
        }

        private void readColors(MeshContents contents) {
            LuaValue first = colors.value().rawget(1);
            boolean hasAlpha = first.istable()
                    && (first.rawlen() == 4 || !first.rawget("a").isnil());
            NumberList list = colors.vectors(hasAlpha ? 4 : 3);
            double highest = 0;
            for (int i = 0; i < list.size(); i++) {
                highest = Math.max(highest, list.reusedNumbers()[i]);
            }
            if (highest >= LEAST_HANDLE) {
                contents.colors(list.handles());
                return;
            }
            if (highest >= 256) {
                throw colors.error("numbers up to 255 expected, got " + (int) highest);
            }
            float[] channels = list.reals();
            for (int i = 0; highest >= LEAST_BYTE && i < channels.length; i++) {
                channels[i] /= 255;
            }
            contents.colorChannels(channels);
        }
    }

    private ModelMeshBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "meshes",
                "3D meshes",
                "A mesh is a model whose triangles come from code. It is placed, drawn, textured, picked and destroyed like any other model.");
        api.seeAlso("Meshes and terrain", "meshes.md");
        api.example(EXAMPLE);
        Lists lists = Lists.declare(api);
        create(api, lists);
        set(api, lists);
        return api;
    }

    private static void create(Topic<Game> api, Lists lists) {
        var function = api.function("create_model_mesh", "Creates a model from up to 1,000,000 vertices.");
        function.options("contents", lists.table, "The vertices and the triangles.");
        function.returnsHandle(
                "model",
                MODEL,
                "The new model.",
                game -> game.services().modelMeshes().create(lists.read()));
    }

    private static void set(Topic<Game> api, Lists lists) {
        var function = api.function(
                "set_model_mesh",
                "Replaces some lists of a mesh. The others are kept if the number of vertices stays the same, and are dropped if it changes.");
        var model = function.handle("model", MODEL, "A model from `create_model_mesh`.");
        function.options("contents", lists.table, "The new lists.");
        function.does(game -> game.services().modelMeshes().set(model.get(), lists.read()));
    }
}
