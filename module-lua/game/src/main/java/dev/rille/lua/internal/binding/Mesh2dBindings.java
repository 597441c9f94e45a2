package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;
import static dev.rille.runtime.handle.HandleKind.MESH2D;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.draw2d.MeshMode;
import dev.rille.runtime.draw2d.Meshes2d;
import dev.rille.runtime.error.GameException;
import org.joml.Vector4f;

final class Mesh2dBindings {
    private static final String EXAMPLE = """
            local flag = create_mesh2d({
              mode = MESH_FAN,
              positions = { 0, 0, 200, 0, 200, 200, 0, 200 },
              uvs = { 0, 0, 1, 0, 1, 1, 0, 1 },
              colors = { COLOR_WHITE, COLOR_WHITE, COLOR_GOLD, COLOR_GOLD },
              texture = load_texture("assets/sprites/planet.png"),
            })

            function draw()
              set_mesh2d_vertex(flag, 2, 200, 30 * math.sin(3 * get_time()))
              draw_mesh2d(flag, 300, 200)
            end
            """;
    private static final Choices<MeshMode> MODES = new Choices<>("MESH_", MeshMode.class);

    private record Contents(
            Options table, Option positions, Option uvs, Option colors, Option indices, Option mode, Option texture) {
        static Contents declare(Topic<Game> api) {
            Options table = api.options("Mesh2dContents", "The vertices of a 2D mesh, and how they make triangles.");
            return new Contents(
                    table,
                    table.list(
                            "positions",
                            "The vertices in pixels, as `{x1, y1, x2, y2, ...}`, or as a list of `{x, y}` pairs or vectors."),
                    table.list(
                                    "uvs",
                                    "A texture coordinate for each vertex, in the same form. 0, 0 is the texture's top left corner, and 1, 1 its bottom right.")
                            .optional("0, 0 for all"),
                    table.list("colors", "A colour for each vertex. It is multiplied with the texture.")
                            .optional("white for all"),
                    table.list("indices", "The vertices that make the triangles, counted from 1.")
                            .optional("all vertices in turn"),
                    table.integer("mode", "A `MESH_` constant.").orElse(MODES, MeshMode.TRIANGLES),
                    table.handle("texture", TEXTURE, "The texture.")
                            .optional("no texture, or the one that the mesh has"));
        }

        void putInto(Meshes2d meshes, long mesh) {
            meshes.setVertices(
                    mesh,
                    mode.choice(MODES),
                    positions.list().reals(),
                    uvs.isGiven() ? uvs.list().reals() : null,
                    colors.isGiven() ? colors.list().colors() : null,
                    indices.isGiven() ? indices.list().indices() : null);
            if (texture.isGiven()) {
                meshes.setTexture(mesh, texture.handle());
            }
        }
    }

    private Mesh2dBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "meshes2d",
                "2D meshes",
                "A mesh is a set of triangles with a texture, and a colour at each vertex. Use it for terrain, trails, water or a bent picture.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        Contents contents = Contents.declare(api);
        create(api, contents);
        set(api, contents);
        setTexture(api);
        setVertex(api);
        getVertex(api);
        getVertexCount(api);
        draw(api);
        destroy(api);
        api.constants(MODES, "How the vertices of a mesh make triangles.").describedBy(Mesh2dBindings::describe);
        return api;
    }

    private static String describe(MeshMode mode) {
        return switch (mode) {
            case TRIANGLES -> "Each three vertices are a triangle.";
            case FAN ->
                "Each vertex makes a triangle with the one before it and the first. This fills a convex outline.";
            case STRIP -> "Each vertex makes a triangle with the two before it. This makes a band.";
        };
    }

    private static void create(Topic<Game> api, Contents contents) {
        var function = api.function("create_mesh2d", "Creates a 2D mesh of up to 1,000,000 vertices.");
        function.options("contents", contents.table, "The vertices and the texture.");
        function.returnsHandle("mesh", MESH2D, "The new mesh.", game -> {
            long mesh = meshes(game).create();
            try {
                contents.putInto(meshes(game), mesh);
            } catch (GameException e) {
                meshes(game).destroy(mesh);
                throw e;
            }
            return mesh;
        });
    }

    private static void set(Topic<Game> api, Contents contents) {
        var function = api.function("set_mesh2d", "Replaces all the vertices of a mesh. Their number may change.");
        var mesh = mesh(function);
        function.options("contents", contents.table, "The new vertices.");
        function.does(game -> contents.putInto(meshes(game), mesh.get()));
    }

    private static void setTexture(Topic<Game> api) {
        var function = api.function("set_mesh2d_texture", "Sets or removes the texture of a mesh.");
        var mesh = mesh(function);
        var texture = function.handle("texture", TEXTURE, "The texture.").optional("no texture");
        function.does(game -> meshes(game).setTexture(mesh.get(), texture.get()));
    }

    private static void setVertex(Topic<Game> api) {
        var function = api.function("set_mesh2d_vertex", "Changes one vertex of a mesh.");
        var mesh = mesh(function);
        var vertex = vertex(function);
        var at = function.vector2("x", "y", "The position, in pixels.");
        var u = function.number("u", "The horizontal texture coordinate.").optional("unchanged");
        var v = function.number("v", "The vertical texture coordinate.").optional("unchanged");
        var color = function.handle("color", COLOR, "The colour.").optional("unchanged");
        Vector4f old = new Vector4f();
        function.does(game -> {
            long oldColor = meshes(game).vertex(mesh.get(), vertex.get() - 1, old);
            meshes(game)
                    .setVertex(
                            mesh.get(),
                            vertex.get() - 1,
                            at.x(),
                            at.y(),
                            u.or(old.z),
                            v.or(old.w),
                            color.get() == 0 ? oldColor : color.get());
        });
    }

    private static void getVertex(Topic<Game> api) {
        var function = api.function("get_mesh2d_vertex", "Returns one vertex of a mesh.");
        var mesh = mesh(function);
        var vertex = vertex(function);
        Vector4f out = new Vector4f();
        function.results()
                .number("x y", "The position, in pixels.")
                .number("u v", "The texture coordinate.")
                .handle("color", COLOR, "The colour.");
        function.returns(game -> {
            long color = meshes(game).vertex(mesh.get(), vertex.get() - 1, out);
            return Results.numbers(out.x, out.y, out.z, out.w, (double) color);
        });
    }

    private static void getVertexCount(Topic<Game> api) {
        var function = api.function("get_mesh2d_vertex_count", "Returns how many vertices a mesh has.");
        var mesh = mesh(function);
        function.returnsInteger(
                "count", "The number of vertices.", game -> meshes(game).vertexCount(mesh.get()));
    }

    private static void draw(Topic<Game> api) {
        var function =
                api.function("draw_mesh2d", "Draws a mesh as it is now. A later change does not affect this draw.");
        var mesh = mesh(function);
        var at = function.vector2("x", "y", "Where the mesh's 0, 0 goes, in pixels.")
                .orElse(0);
        var scale = function.number("scale", "The factor of its size.").orElse(1);
        var rotation = function.number("rotation", "The angle about `x` and `y`, in degrees clockwise.")
                .orElse(0);
        var tint = CommonParameters.tint(function);
        function.does(game -> meshes(game).draw(mesh.get(), at.x(), at.y(), scale.get(), rotation.get(), tint.get()));
    }

    private static void destroy(Topic<Game> api) {
        var function = api.function("destroy_mesh2d", "Destroys a mesh. Its texture is not destroyed.");
        var mesh = mesh(function);
        function.does(game -> meshes(game).destroy(mesh.get()));
    }

    private static HandleArgument mesh(Declaration<Game> function) {
        return function.handle("mesh", MESH2D, "The mesh.");
    }

    private static IntegerArgument vertex(Declaration<Game> function) {
        return function.integer("vertex", "The number of the vertex, counted from 1.");
    }

    private static Meshes2d meshes(Game game) {
        return game.services().meshes2d();
    }
}
