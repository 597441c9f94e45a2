package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringOrNumberArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.model.Animations;
import org.joml.Vector3f;
import org.luaj.vm2.LuaTable;

final class AnimationBindings {
    private static final String EXAMPLE = """
            local hero = load_model("assets/models/astronaut.glb")

            function update()
              -- This can be called in every frame: a clip that is already playing continues.
              play_model_animation(hero, is_key_down(KEY_SPACE) and "wave" or "walk", 1, true, 0.2)
              draw_model(hero)
            end
            """;

    private AnimationBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "animation",
                "Model animation",
                "A clip is one animation in a model's file. Name a clip by its name, or by its index from 0. A model with no clips ignores any clip.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        getModelAnimationCount(api);
        getModelAnimationName(api);
        getModelAnimationDuration(api);
        getModelAnimationFrameCount(api);
        setModelPose(api);
        playModelAnimation(api);
        stopModelAnimation(api);
        isModelAnimationPlaying(api);
        getModelAnimationTime(api);
        setModelAnimationTime(api);
        getModelJointNames(api);
        getModelJointTransform(api);
        return api;
    }

    private static void getModelAnimationCount(Topic<Game> api) {
        var function = api.function("get_model_animation_count", "Returns the number of a model's animation clips.");
        var model = ModelBindings.model(function);
        function.returnsInteger(
                "count", "The number of clips.", game -> animations(game).count(model.get()));
    }

    private static void getModelAnimationName(Topic<Game> api) {
        var function = api.function("get_model_animation_name", "Returns the name of an animation clip.");
        var model = ModelBindings.model(function);
        var clip = clip(function);
        function.returnsString(
                "name",
                "The name, which may be empty.",
                game -> animations(game).name(model.get(), indexOf(game, model, clip)));
    }

    private static void getModelAnimationDuration(Topic<Game> api) {
        var function =
                api.function("get_model_animation_duration", "Returns the length of an animation clip in seconds.");
        var model = ModelBindings.model(function);
        var clip = clip(function);
        function.returnsNumber(
                "seconds",
                "The length, in seconds.",
                game -> animations(game).duration(model.get(), indexOf(game, model, clip)));
    }

    private static void getModelAnimationFrameCount(Topic<Game> api) {
        var function =
                api.function("get_model_animation_frame_count", "Returns the length of an animation clip in frames.");
        var model = ModelBindings.model(function);
        var clip = clip(function);
        function.returnsInteger(
                "count",
                "The number of frames, at 60 per second.",
                game -> animations(game).frameCount(model.get(), indexOf(game, model, clip)));
    }

    private static void setModelPose(Topic<Game> api) {
        var function = api.function("set_model_pose", "Holds a model still in one frame of an animation clip.");
        var model = ModelBindings.model(function);
        var clip = clipOrRest(function);
        var frame = frame(function);
        function.does(game -> animations(game).pose(model.get(), indexOf(game, model, clip), frame.exact()));
    }

    private static void playModelAnimation(Topic<Game> api) {
        var function = api.function(
                "play_model_animation",
                "Plays an animation clip in game time. If the clip is already playing, it continues.");
        var model = ModelBindings.model(function);
        var clip = clipOrRest(function);
        var speed = function.number("speed", "The playback speed. 1 is normal, and a negative speed plays backwards.")
                .orElse(1);
        var loop = function.bool("loop", "True to repeat the clip, false to hold its last pose.")
                .orElse(true);
        var fade = function.number("fade", "The time to blend from the previous clip, in seconds.")
                .orElse(0);
        function.does(game -> animations(game)
                .play(model.get(), indexOf(game, model, clip), speed.exact(), loop.get(), fade.exact()));
    }

    private static void stopModelAnimation(Topic<Game> api) {
        var function =
                api.function("stop_model_animation", "Stops a model's animation, and puts the model in its rest pose.");
        var model = ModelBindings.model(function);
        var fade = function.number("fade", "The time to blend to the rest pose, in seconds.")
                .orElse(0);
        function.does(game -> animations(game).play(model.get(), -1, 1, false, fade.exact()));
    }

    private static void isModelAnimationPlaying(Topic<Game> api) {
        var function =
                api.function("is_model_animation_playing", "Returns whether a model is playing an animation clip.");
        var model = ModelBindings.model(function);
        function.returnsBoolean(
                "playing",
                "True while a clip plays. It is false once a clip that does not loop has ended.",
                game -> animations(game).isPlaying(model.get()));
    }

    private static void getModelAnimationTime(Topic<Game> api) {
        var function =
                api.function("get_model_animation_time", "Returns a model's position in its current animation clip.");
        var model = ModelBindings.model(function);
        function.returnsNumber(
                "seconds",
                "The time from the clip's start, in seconds.",
                game -> animations(game).time(model.get()));
    }

    private static void setModelAnimationTime(Topic<Game> api) {
        var function =
                api.function("set_model_animation_time", "Moves a model to a position in its current animation clip.");
        var model = ModelBindings.model(function);
        var time = function.number("time", "The time from the clip's start, in seconds.");
        function.does(game -> animations(game).seek(model.get(), time.exact()));
    }

    private static void getModelJointNames(Topic<Game> api) {
        var function = api.function("get_model_joint_names", "Returns the names of a model's joints and nodes.");
        var model = ModelBindings.model(function);
        function.results().value(ValueType.TABLE, "names", "A list of the names. A parent comes before its children.");
        function.returns(game -> {
            LuaTable names = new Table();
            animations(game)
                    .jointNames(model.get())
                    .forEach(name -> names.rawset(names.rawlen() + 1, LuaText.of(name)));
            return names;
        });
    }

    private static void getModelJointTransform(Topic<Game> api) {
        var function = api.function(
                "get_model_joint_transform",
                "Returns the world transform of one of a model's joints or nodes. To make another model follow the joint, use `attach_model`.");
        var model = ModelBindings.model(function);
        var joint = function.string("joint", "The name of the joint or node in the model's file.");
        function.results()
                .number("x y z", "The position, in world units.")
                .number("rx ry rz", "The rotation about each axis, in degrees.")
                .number("sx sy sz", "The scale factor along each axis.");
        function.returns(game -> {
            Vector3f[] parts = {new Vector3f(), new Vector3f(), new Vector3f()};
            animations(game).jointTransform(model.get(), joint.get(), parts[0], parts[1], parts[2]);
            return Results.vectors(parts);
        });
    }

    private static StringOrNumberArgument clip(Declaration<Game> function) {
        return function.nameOrIndex("clip", "The clip's name, or its index from 0.");
    }

    static StringOrNumberArgument clipOrRest(Declaration<Game> function) {
        return function.nameOrIndex("clip", "The clip's name, or its index from 0. -1 is the rest pose.");
    }

    static NumberArgument frame(Declaration<Game> function) {
        return function.number(
                        "frame", "The frame, counted from 0 at 60 per second. It wraps around at the clip's end.")
                .orElse(0);
    }

    static int indexOf(Game game, HandleArgument model, StringOrNumberArgument clip) {
        return clip.isString() ? animations(game).find(model.get(), clip.get()) : clip.index();
    }

    private static Animations animations(Game game) {
        return game.services().animations();
    }
}
