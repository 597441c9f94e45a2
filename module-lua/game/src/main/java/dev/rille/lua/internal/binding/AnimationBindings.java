package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.model.Animations;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

final class AnimationBindings {
    private AnimationBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Model animation");
        api.function(
                        "get_model_animation_count",
                        "Counts a model's clips. A clip is given by its name, or its index from 0.")
                .handle(MODEL)
                .returns()
                .integer("count")
                .gives((game, args) -> LuaValue.valueOf(animations(game).count(args.handle(1))));
        withClip(api, "get_model_animation_name", "A clip's name, which may be empty.")
                .returns()
                .string("name")
                .gives((game, args) -> LuaText.of(animations(game).name(args.handle(1), clip(game, args, 2))));
        withClip(api, "get_model_animation_duration", "A clip's length.")
                .returns()
                .number("seconds")
                .gives((game, args) ->
                        LuaValue.valueOf(animations(game).duration(args.handle(1), clip(game, args, 2))));
        withClip(api, "get_model_animation_frame_count", "The frames before a clip wraps, at 60 a second.")
                .returns()
                .integer("count")
                .gives((game, args) ->
                        LuaValue.valueOf(animations(game).frameCount(args.handle(1), clip(game, args, 2))));
        withClip(api, "set_model_pose", "Holds a model in a frame of a clip. A clip of -1 is the rest pose.")
                .number("frame")
                .optional()
                .does((game, args) -> animations(game).pose(args.handle(1), clip(game, args, 2), args.number(3)));
        withClip(
                        api,
                        "play_model_animation",
                        "Plays a clip, looping by default, and fades from the one before. A clip that is playing goes on.")
                .number("speed")
                .orElse(1)
                .bool("loop")
                .optional()
                .number("fade")
                .optional()
                .does((game, args) -> animations(game)
                        .play(args.handle(1), clip(game, args, 2), args.number(3), args.bool(4, true), args.number(5)));
        api.function("stop_model_animation", "Returns a model to its rest pose, over so many seconds.")
                .handle(MODEL)
                .number("fade")
                .optional()
                .does((game, args) -> animations(game).play(args.handle(1), -1, 1, false, args.number(2)));
        api.function(
                        "is_model_animation_playing",
                        "Tells whether a clip is playing. One that has ended holds its last pose.")
                .handle(MODEL)
                .returns()
                .bool("playing")
                .gives((game, args) -> LuaValue.valueOf(animations(game).isPlaying(args.handle(1))));
        api.function("get_model_animation_time", "How far into its clip a model is.")
                .handle(MODEL)
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(animations(game).time(args.handle(1))));
        api.function("set_model_animation_time", "Moves the playing clip to a time.")
                .handle(MODEL)
                .number("time")
                .does((game, args) -> animations(game).seek(args.handle(1), args.number(2)));
        api.function(
                        "get_model_joint_transform",
                        "The world transform of a named joint or node, ready for set_model_transform.")
                .handle(MODEL)
                .string("joint")
                .returns()
                .number("x", "y", "z", "rx", "ry", "rz", "sx", "sy", "sz")
                .gives((game, args) -> {
                    Vector3f[] parts = {new Vector3f(), new Vector3f(), new Vector3f()};
                    animations(game).jointTransform(args.handle(1), args.text(2), parts[0], parts[1], parts[2]);
                    return Results.vectors(parts);
                });
        return api;
    }

    private static Declaration<Game> withClip(Topic<Game> api, String name, String description) {
        return api.function(name, description).handle(MODEL).value(ValueType.NAME_OR_INDEX, "clip");
    }

    /** The index of a clip of the model that is the first argument. */
    static int clip(Game game, CheckedArguments args, int index) {
        return args.isString(index) ? animations(game).find(args.handle(1), args.text(index)) : args.integer(index);
    }

    private static Animations animations(Game game) {
        return game.services().animations();
    }
}
