package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SPRITE3D;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.api.Vector2Argument;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.PickCounts;
import dev.rille.runtime.pick.Picker;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

final class PickBindings {
    private static final String EXAMPLE = """
            local crystal = load_model("assets/models/crystal.glb")

            function update(frame)
              local pick = pick_model(crystal, frame.mouse.x, frame.mouse.y)
              draw_model(crystal, pick.hit and COLOR_RED or COLOR_WHITE)
              if pick.hit then draw_text(FONT_DEFAULT, ("%.1f units away"):format(pick.distance), 20, 20) end
            end
            """;

    private interface Pick {
        Optional<Hit> through(Picker picker, long camera);
    }

    private PickBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "picking",
                "Picking",
                "Picking finds the model or billboard under a point of the screen, such as the mouse pointer. It ignores transparency.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        pickModel(api);
        pickModelAt(api);
        pickSprite3d(api);
        pickSprite3dAt(api);
        pickNearest(api);
        getPickStats(api);
        resetPickStats(api);
        declareTables(api);
        return api;
    }

    private static void pickModel(Topic<Game> api) {
        var function = api.function(
                "pick_model",
                "Finds the nearest of a model's triangles under a point of the screen. It uses the model's current transform and last pose.");
        var model = ModelBindings.model(function);
        var at = screenPoint(function);
        returnsPick(function, (picker, camera) -> picker.pickModel(model.get(), at.x(), at.y(), camera));
    }

    private static void pickModelAt(Topic<Game> api) {
        var function = api.function(
                "pick_model",
                "Finds the nearest of a model's triangles under a point of the screen, as if the model had another transform.");
        var model = ModelBindings.model(function);
        var at = screenPoint(function);
        var position = function.vector3("x", "y", "z", "The model's position, in world units.");
        var scale = function.number("scale", "The model's scale factor along every axis.");
        var rotation = function.vector3("rx", "ry", "rz", "The model's rotation about each axis, in degrees.")
                .orElse(0);
        returnsPick(
                function,
                (picker, camera) -> picker.pickModel(
                        model.get(),
                        at.x(),
                        at.y(),
                        camera,
                        position.get(),
                        rotation.get(),
                        new Vector3f(scale.get())));
    }

    private static void pickSprite3d(Topic<Game> api) {
        var function =
                api.function("pick_sprite3d", "Tests whether a billboard's rectangle is under a point of the screen.");
        var sprite = function.handle("sprite", SPRITE3D, "The billboard.");
        var at = screenPoint(function);
        returnsPick(function, (picker, camera) -> picker.pickSprite3d(sprite.get(), at.x(), at.y(), camera));
    }

    private static void pickSprite3dAt(Topic<Game> api) {
        var function = api.function(
                "pick_sprite3d",
                "Tests whether a billboard's rectangle is under a point of the screen, as if the billboard had another transform.");
        var sprite = function.handle("sprite", SPRITE3D, "The billboard.");
        var at = screenPoint(function);
        var position = function.vector3("x", "y", "z", "The billboard's centre, in world units.");
        var size = function.number("size", "The billboard's height, in world units.");
        returnsPick(
                function,
                (picker, camera) ->
                        picker.pickSprite3d(sprite.get(), at.x(), at.y(), camera, position.get(), size.get()));
    }

    private static void pickNearest(Topic<Game> api) {
        var function = api.function(
                "pick_nearest", "Finds the nearest of several models and billboards under a point of the screen.");
        var handles = function.list("handles", "A list of models and billboards.");
        var at = screenPoint(function);
        returnsPick(
                function, (picker, camera) -> picker.pickNearest(handles.get().handles(), at.x(), at.y(), camera));
    }

    private static void getPickStats(Topic<Game> api) {
        var function = api.function(
                "get_pick_stats",
                "Returns how much work picking has done since the start, or since `reset_pick_stats`.");
        function.results().table("stats", "PickStats", "A new table with the counts.");
        function.returns(game -> {
            PickCounts counts = game.services().picker().counts();
            Table stats = new Table();
            stats.rawset("broad_tests", (double) counts.broadTests());
            stats.rawset("broad_rejects", (double) counts.broadRejects());
            stats.rawset("narrow_tests", (double) counts.narrowTests());
            stats.rawset("narrow_hits", (double) counts.narrowHits());
            return stats;
        });
    }

    private static void resetPickStats(Topic<Game> api) {
        api.function("reset_pick_stats", "Sets the counts of `get_pick_stats` to 0.")
                .does(game -> game.services().picker().resetCounts());
    }

    private static void declareTables(Topic<Game> api) {
        api.shape("Vector3", "A point or a direction in 3D.").number("x y z", "The coordinates.");
        api.shape("Pick", "The result of a pick. After a miss, all of its numbers are 0.")
                .value(ValueType.BOOLEAN, "hit", "True if something is under the point.")
                .value(ValueType.HANDLE, "handle", "The model or billboard that was hit, or nil after a miss.")
                .orNil()
                .number("distance", "The distance from the camera, in world units.")
                .table("point", "Vector3", "The point that was hit, in the local space of the model or billboard.")
                .table(
                        "normal",
                        "Vector3",
                        "The surface's normal at the hit, in the local space of the model or billboard.");
        api.shape("PickStats", "The counts that `get_pick_stats` returns.")
                .integer("broad_tests", "The number of rays that were tested against a bounding volume.")
                .integer("broad_rejects", "The number of rays that missed the bounding volume.")
                .integer("narrow_tests", "The number of rays that were tested against triangles.")
                .integer("narrow_hits", "The number of rays that hit a triangle.");
    }

    private static Vector2Argument screenPoint(Declaration<Game> function) {
        return function.vector2("mx", "my", "The point on the screen, in pixels.");
    }

    /** Every pick ends with an optional camera, and returns the same table. */
    private static void returnsPick(Declaration<Game> function, Pick pick) {
        var camera = SceneBindings.optionalCamera(function);
        function.results().table("pick", "Pick", "A new table. Its `hit` field says whether anything was hit.");
        function.returns(game -> table(pick.through(game.services().picker(), SceneBindings.orActive(game, camera))));
    }

    static LuaTable table(Optional<Hit> hit) {
        Hit found = hit.orElseGet(() -> new Hit(0, 0, new Vector3f(), new Vector3f()));
        LuaTable table = new Table();
        table.rawset("hit", LuaValue.valueOf(hit.isPresent()));
        table.rawset("handle", handleOrNil(found.handle()));
        table.rawset("distance", found.distance());
        table.rawset("point", table(found.point()));
        table.rawset("normal", table(found.normal()));
        return table;
    }

    static LuaValue handleOrNil(long handle) {
        return handle == 0 ? LuaValue.NIL : Results.handle(handle);
    }

    static LuaTable table(Vector3fc vector) {
        LuaTable table = new Table();
        table.rawset("x", vector.x());
        table.rawset("y", vector.y());
        table.rawset("z", vector.z());
        return table;
    }
}
