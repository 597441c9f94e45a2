package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SOUND;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.Sounds;
import org.luaj.vm2.LuaValue;

final class SoundBindings {
    private SoundBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Sounds");
        api.function("load_sound", "Loads WAV, Ogg Vorbis, MP3 or FLAC. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(SOUND)
                .gives((game, args) -> Results.handle(game.services().sounds().load(args.text(1))));
        api.function("create_sound", "Creates a sound from a list of samples from -1 to 1. Two channels take turns.")
                .value(ValueType.TABLE, "samples")
                .integer("rate")
                .orElse(MixListener.SAMPLE_RATE)
                .integer("channels")
                .orElse(1)
                .returns()
                .handle(SOUND)
                .gives((game, args) ->
                        Results.handle(sounds(game).create(args.list(1).reals(), args.integer(2), args.integer(3))));
        api.function("destroy_sound", "Ends a sound, and stops it wherever it plays.")
                .handle(SOUND)
                .does((game, args) -> game.services().sounds().destroy(args.handle(1)));
        api.function("get_sound_length", "The length of a sound.")
                .handle(SOUND)
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(game.services().sounds().length(args.handle(1))));
        api.function("play_sound", "Plays a sound, which may overlap itself. Pan is from -1 (left) to 1.")
                .handle(SOUND)
                .number("volume")
                .orElse(1)
                .number("pitch")
                .orElse(1)
                .number("pan")
                .optional()
                .does((game, args) ->
                        sounds(game).play(owned(game, args.handle(1)), args.real(2), args.real(3), args.real(4)));
        api.function(
                        "play_sound3d",
                        "Plays a sound at a place, heard from the active camera. Beyond the radius it fades with distance.")
                .handle(SOUND)
                .number("x", "y", "z", "volume")
                .orElse(1)
                .number("pitch")
                .orElse(1)
                .number("radius")
                .orElse(5)
                .does((game, args) -> sounds(game)
                        .playAt(owned(game, args.handle(1)), args.vector(2), args.real(5), args.real(6), args.real(7)));
        declareControls(api);
        return api;
    }

    private static void declareControls(Topic<Game> api) {
        api.function("set_sound_position", "Moves a sound wherever play_sound3d has placed it.")
                .handle(SOUND)
                .number("x", "y", "z")
                .does((game, args) -> sounds(game).setPosition(args.handle(1), args.vector(2)));
        api.function("pause_sound", "Pauses a sound wherever it plays.")
                .handle(SOUND)
                .does((game, args) -> sounds(game).setPaused(args.handle(1), true));
        api.function("resume_sound", "Goes on after pause_sound.")
                .handle(SOUND)
                .does((game, args) -> sounds(game).setPaused(args.handle(1), false));
        api.function("stop_sound", "Stops a sound wherever it plays.")
                .handle(SOUND)
                .does((game, args) -> sounds(game).stop(args.handle(1)));
        api.function("is_sound_playing", "Tells whether a sound plays and is not paused.")
                .handle(SOUND)
                .returns()
                .bool("playing")
                .gives((game, args) -> LuaValue.valueOf(sounds(game).isPlaying(args.handle(1))));
        api.function("set_sound_volume", "Sets a volume that multiplies that of each play, now and later.")
                .handle(SOUND)
                .number("volume")
                .does((game, args) -> sounds(game).setVolume(args.handle(1), args.real(2)));
        api.function("set_sound_pitch", "Sets a pitch that multiplies that of each play.")
                .handle(SOUND)
                .number("pitch")
                .does((game, args) -> sounds(game).setPitch(args.handle(1), args.real(2)));
        api.function("set_sound_pan", "Sets a pan that is added to that of each play.")
                .handle(SOUND)
                .number("pan")
                .does((game, args) -> sounds(game).setPan(args.handle(1), args.real(2)));
        api.function("set_sound_loop", "Sets whether a sound starts again at its end.")
                .handle(SOUND)
                .bool("on")
                .does((game, args) -> sounds(game).setLoop(args.handle(1), args.bool(2)));
    }

    /** A loop that a top level starts ends with that version of the code, or each save would add a voice. */
    private static long owned(Game game, long sound) {
        if (game.ownership().hasOwner()) {
            game.ownership().own(() -> {
                if (game.services().handles().isValid(sound) && sounds(game).isLooping(sound)) {
                    sounds(game).stop(sound);
                }
            });
        }
        return sound;
    }

    private static Sounds sounds(Game game) {
        return game.services().sounds();
    }
}
