package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.PickCounts;
import dev.rille.runtime.pick.Picker;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

final class PickBindings {

    private static final String PLACED = "The same, as if it had the given transform.";

    private interface Pick {
        Optional<Hit> at(Picker picker, CheckedArguments args, long camera);
    }

    private PickBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Picking");
        finish(
                api.function("pick_model", "Finds the nearest triangle under a point of the screen.")
                        .handle(HandleKind.MODEL)
                        .number("mx", "my"),
                4,
                (picker, args, camera) -> picker.pickModel(args.handle(1), args.real(2), args.real(3), camera));
        finish(
                api.function("pick_model", PLACED)
                        .handle(HandleKind.MODEL)
                        .number("mx", "my", "x", "y", "z", "scale")
                        .number("rx")
                        .optional()
                        .number("ry")
                        .optional()
                        .number("rz")
                        .optional(),
                11,
                (picker, args, camera) -> picker.pickModel(
                        args.handle(1),
                        args.real(2),
                        args.real(3),
                        camera,
                        args.vector(4),
                        args.vector(8),
                        new Vector3f(args.real(7))));
        finish(
                api.function("pick_sprite3d", "Tests a billboard's rectangle under a point of the screen.")
                        .handle("sprite", HandleKind.SPRITE3D)
                        .number("mx", "my"),
                4,
                (picker, args, camera) -> picker.pickSprite3d(args.handle(1), args.real(2), args.real(3), camera));
        finish(
                api.function("pick_sprite3d", PLACED)
                        .handle("sprite", HandleKind.SPRITE3D)
                        .number("mx", "my", "x", "y", "z", "size"),
                8,
                (picker, args, camera) -> picker.pickSprite3d(
                        args.handle(1), args.real(2), args.real(3), camera, args.vector(4), args.real(7)));
        finish(
                api.function(
                                "pick_nearest",
                                "Picks at a list of models and billboards, and gives the nearest hit with its handle.")
                        .value(ValueType.TABLE, "handles")
                        .number("mx", "my"),
                4,
                (picker, args, camera) ->
                        picker.pickNearest(args.list(1).handles(), args.real(2), args.real(3), camera));
        api.function("get_pick_stats", "The counts since the last reset.")
                .returns()
                .table("stats", "PickStats")
                .gives((game, args) -> {
                    PickCounts counts = game.services().picker().counts();
                    Table stats = new Table();
                    stats.rawset("broad_tests", (double) counts.broadTests());
                    stats.rawset("broad_rejects", (double) counts.broadRejects());
                    stats.rawset("narrow_tests", (double) counts.narrowTests());
                    stats.rawset("narrow_hits", (double) counts.narrowHits());
                    return stats;
                });
        api.function("reset_pick_stats", "Sets those counts to 0.")
                .does((game, args) -> game.services().picker().resetCounts());
        declareTables(api);
        return api;
    }

    private static void declareTables(Topic<Game> api) {
        api.shape("Vector3", "A point or a direction.").field(ValueType.NUMBER, "x y z", "A coordinate.");
        api.shape("Pick", "What a pick finds. A miss has zeros.")
                .field(ValueType.BOOLEAN, "hit", "Whether anything is there.")
                .field(ValueType.HANDLE, "handle", "What was hit.")
                .optional()
                .field(ValueType.NUMBER, "distance", "From the camera, in world units.")
                .table("Vector3", "point", "The place, in local space.")
                .table("Vector3", "normal", "The surface's normal there, in local space.");
        api.shape("PickStats", "What get_pick_stats gives.")
                .field(ValueType.INTEGER, "broad_tests", "Rays held against a bounding box.")
                .field(ValueType.INTEGER, "broad_rejects", "Those that missed it.")
                .field(ValueType.INTEGER, "narrow_tests", "Rays held against the triangles.")
                .field(ValueType.INTEGER, "narrow_hits", "Those that hit one.");
    }

    /** Every form ends with an optional camera and gives the same table. */
    private static void finish(Declaration<Game> function, int cameraIndex, Pick pick) {
        function.handle("camera", HandleKind.CAMERA3D)
                .optional()
                .returns()
                .table("pick", "Pick")
                .gives((game, args) -> table(pick.at(
                        game.services().picker(), args, SceneBindings.cameraOrActive(game, args, cameraIndex))));
    }

    private static LuaTable table(Optional<Hit> hit) {
        Hit found = hit.orElseGet(() -> new Hit(0, 0, new Vector3f(), new Vector3f()));
        LuaTable table = new Table();
        table.rawset("hit", LuaValue.valueOf(hit.isPresent()));
        table.rawset("handle", hit.isPresent() ? Results.handle(found.handle()) : LuaValue.NIL);
        table.rawset("distance", found.distance());
        table.rawset("point", table(found.point()));
        table.rawset("normal", table(found.normal()));
        return table;
    }

    private static LuaTable table(Vector3fc vector) {
        LuaTable table = new Table();
        table.rawset("x", vector.x());
        table.rawset("y", vector.y());
        table.rawset("z", vector.z());
        return table;
    }
}
