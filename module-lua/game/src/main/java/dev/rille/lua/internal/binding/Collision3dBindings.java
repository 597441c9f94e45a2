package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.pick.CapsuleMove;
import dev.rille.runtime.pick.Collisions3d;
import dev.rille.runtime.pick.Ray;
import dev.rille.runtime.pick.Shape3d;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

final class Collision3dBindings {
    private static final String EXAMPLE = """
            local floor = create_model_plane(20, 20)
            local player = { x = 0, y = 2, z = 0, radius = 0.4, height = 1.8, vy = 0 }
            function fixed_update(dt)
              player.vy = player.vy - 20 * dt
              local move = move_capsule(player, floor, 0, player.vy * dt, 0)
              if move.grounded then player.vy = 0 end
            end
            """;
    private static final LuaString STEP_HEIGHT = LuaText.of("step_height");
    private static final LuaString MAX_SLOPE = LuaText.of("max_slope");
    private static final LuaString GROUNDED = LuaText.of("grounded");
    private static final LuaString GROUND = LuaText.of("ground");
    private static final LuaString GROUND_NORMAL = LuaText.of("ground_normal");
    private static final LuaString WALL = LuaText.of("wall");
    private static final LuaString WALL_NORMAL = LuaText.of("wall_normal");
    private static final LuaString CEILING = LuaText.of("ceiling");
    private static final LuaString STUCK = LuaText.of("stuck");

    private Collision3dBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "collision3d",
                "3D collision",
                "A 3D shape is any table with the right fields. A point has `x`, `y` and `z`. A sphere also has `radius`, and a box has `width`, `height` and `length`. Their position is their centre. A capsule has `radius` and `height`, and its position is its lowest point.");
        api.seeAlso("3D collision", "collision3d.md");
        api.example(EXAMPLE);
        moveCapsule(api);
        raycastModels(api);
        raycastGround(api);
        raycastShape(api);
        checkCollision(api);
        getSeparation(api);
        checkModelCollision(api);
        getModelBox(api);
        declareTables(api);
        return api;
    }

    private static void moveCapsule(Topic<Game> api) {
        var function = api.function(
                "move_capsule",
                "Moves a character through models, and changes its `x`, `y` and `z`. It slides along walls, climbs steps and follows the ground.");
        var capsule = new Shape3dArgument(
                function,
                "capsule",
                "A capsule or a sphere. It may also have `step_height`, by default a fifth of its height, and `max_slope`, by default 45 degrees.");
        var models = new ModelsArgument(function);
        var by = vector(function, "d", "How far to move, in world units. Include the fall that gravity causes.");
        function.results().table("move", "CapsuleMove", "A new table that says what the capsule met.");
        Vector3d size = new Vector3d();
        function.returns(game -> {
            Shape3d shape = capsule.getRound();
            double stepHeight = capsule.numberOr(STEP_HEIGHT, shape.size(size).y / 5);
            CapsuleMove move = collisions(game)
                    .moveCapsule(shape, models.get(), by.get(), stepHeight, capsule.numberOr(MAX_SLOPE, 45));
            capsule.storePosition();
            return table(move);
        });
    }

    private static Table table(CapsuleMove move) {
        Table table = new Table();
        table.rawset(GROUNDED, LuaValue.valueOf(move.isGrounded()));
        table.rawset(GROUND, PickBindings.handleOrNil(move.ground()));
        table.rawset(GROUND_NORMAL, PickBindings.table(move.groundNormal()));
        table.rawset(WALL, PickBindings.handleOrNil(move.wall()));
        table.rawset(WALL_NORMAL, PickBindings.table(move.wallNormal()));
        table.rawset(CEILING, PickBindings.handleOrNil(move.ceiling()));
        table.rawset(STUCK, LuaValue.valueOf(move.stuck()));
        return table;
    }

    private static void raycastModels(Topic<Game> api) {
        var function = api.function(
                "raycast_models",
                "Finds the nearest triangle of some models along a ray. It hits both sides of a triangle.");
        var models = new ModelsArgument(function);
        var ray = ray(function);
        function.returns(game -> PickBindings.table(collisions(game).raycast(models.get(), ray.get())));
    }

    private static void raycastGround(Topic<Game> api) {
        var function = api.function("raycast_ground", "Finds where a ray meets an endless level plane.");
        var ray = ray(function);
        var height = function.number("height", "The y of the plane.").orElse(0);
        function.returns(game -> PickBindings.table(ray.get().castAtGround(height.exact())));
    }

    private static void raycastShape(Topic<Game> api) {
        var function = api.function(
                "raycast_shape3d",
                "Finds where a ray enters a 3D shape. A ray that starts inside hits at its start, with a normal of 0, 0, 0.");
        var shape = new Shape3dArgument(function, "shape", "The shape.");
        var ray = ray(function);
        function.returns(game -> PickBindings.table(shape.get().raycast(ray.get())));
    }

    private static void checkCollision(Topic<Game> api) {
        var function = api.function(
                "check_collision3d", "Returns whether two 3D shapes overlap. Shapes that only touch do not.");
        var a = new Shape3dArgument(function, "a", "The first shape.");
        var b = new Shape3dArgument(function, "b", "The second shape.");
        function.returnsBoolean(
                "overlaps", "True if they overlap.", game -> a.get().overlaps(b.get()));
    }

    private static void getSeparation(Topic<Game> api) {
        var function = api.function(
                "get_separation3d",
                "Returns the shortest way to move one 3D shape out of another, or only nil if they do not overlap.");
        var a = new Shape3dArgument(function, "a", "The shape to move.");
        var b = new Shape3dArgument(function, "b", "The shape that stays.");
        function.results()
                .number("normal_x", "The x of the direction, which has a length of 1. Nil if they do not overlap.")
                .orNil()
                .number("normal_y normal_z", "The rest of the direction.")
                .number("depth", "How far to move.");
        Vector3d normal = new Vector3d();
        function.returns(game -> {
            double depth = a.get().separation(b.get(), normal);
            return depth > 0 ? Results.numbers(normal.x, normal.y, normal.z, depth) : LuaValue.NIL;
        });
    }

    private static void checkModelCollision(Topic<Game> api) {
        var function = api.function(
                "check_model_collision", "Tests a 3D shape against the triangles of models. Touching does not count.");
        var shape = new Shape3dArgument(function, "shape", "The shape.");
        var models = new ModelsArgument(function);
        function.results()
                .handle("model", HandleKind.MODEL, "The first of the models that the shape overlaps, or nil.")
                .orNil();
        function.returns(game -> PickBindings.handleOrNil(collisions(game).findOverlap(shape.get(), models.get())));
    }

    private static void getModelBox(Topic<Game> api) {
        var function = api.function("get_model_box", "Returns the box of `get_model_world_bounds` as a 3D shape.");
        var model = ModelBindings.model(function);
        function.results().table("box", "Box3d", "A new table.");
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        function.returns(game -> {
            game.services().models().worldBounds(model.get(), min, max);
            Table table = new Table();
            table.rawset("x", ((double) min.x + max.x) / 2);
            table.rawset("y", ((double) min.y + max.y) / 2);
            table.rawset("z", ((double) min.z + max.z) / 2);
            table.rawset("width", (double) max.x - min.x);
            table.rawset("height", (double) max.y - min.y);
            table.rawset("length", (double) max.z - min.z);
            return table;
        });
    }

    private static void declareTables(Topic<Game> api) {
        api.shape("CapsuleMove", "What a capsule met in `move_capsule`.")
                .value(ValueType.BOOLEAN, "grounded", "True if it stands on something after the move.")
                .handle("ground", HandleKind.MODEL, "The model that it stands on, or nil.")
                .orNil()
                .table("ground_normal", "Vector3", "The ground's normal, or 0, 0, 0.")
                .handle("wall", HandleKind.MODEL, "The last model that stopped or turned its level motion, or nil.")
                .orNil()
                .table("wall_normal", "Vector3", "The wall's normal, or 0, 0, 0.")
                .handle("ceiling", HandleKind.MODEL, "The model that stopped its rise, or nil.")
                .orNil()
                .value(ValueType.BOOLEAN, "stuck", "True if it began in models that it could not be pushed out of.");
        api.shape("RayHit3d", "The result of a 3D ray. After a miss, all of its numbers are 0.")
                .value(ValueType.BOOLEAN, "hit", "True if the ray hit something.")
                .handle("handle", HandleKind.MODEL, "The model that was hit, or nil.")
                .orNil()
                .number("distance", "The distance from the ray's start, in world units.")
                .table("point", "Vector3", "The point that was hit, in the world.")
                .table("normal", "Vector3", "The normal of the side that was hit, in the world.");
        api.shape("Box3d", "A box along the world's axes.")
                .number("x y z", "The centre.")
                .number("width height length", "The sizes along x, y and z.");
    }

    /** Declares a ray's parameters and its result. */
    private static Supplier<Ray> ray(Declaration<Game> function) {
        var from = vector(function, "", "The ray's start, in world units.");
        var along = vector(function, "d", "The ray's direction, of any length.");
        var reach = function.number("max_distance", "How far the ray reaches, in world units.")
                .orElse(1e9);
        function.results().table("hit", "RayHit3d", "A new table. Its `hit` field says whether anything was hit.");
        Ray ray = new Ray();
        return () -> {
            Vector3dc start = from.get();
            Vector3dc direction = along.get();
            return ray.set(start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z(), reach.exact());
        };
    }

    /** Three numbers with all of Lua's precision. */
    private static Supplier<Vector3dc> vector(Declaration<Game> function, String prefix, String description) {
        var x = function.number(prefix + "x", description);
        var y = function.number(prefix + "y", description);
        var z = function.number(prefix + "z", description);
        Vector3d vector = new Vector3d();
        return () -> vector.set(x.exact(), y.exact(), z.exact());
    }

    private static Collisions3d collisions(Game game) {
        return game.services().collisions3d();
    }
}
