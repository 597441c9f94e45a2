package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.handle.HandleKind;
import org.luaj.vm2.LuaValue;

final class MusicBindings {
    private static final HandleKind MUSIC = HandleKind.MUSIC;

    private MusicBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Music and volumes");
        api.function("load_music", "Opens a track, which is decoded as it plays. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(MUSIC)
                .gives((game, args) -> Results.handle(music(game).load(args.text(1))));
        api.function("destroy_music", "Ends a track, and stops it.")
                .handle(MUSIC)
                .does((game, args) -> music(game).destroy(args.handle(1)));
        api.function(
                        "play_music",
                        "Plays from its position, fading in for some seconds. A track that is playing plays on.")
                .handle(MUSIC)
                .number("fade")
                .optional()
                .does((game, args) -> music(game).play(args.handle(1), args.real(2)));
        api.function("pause_music", "Fades out, and keeps the position.")
                .handle(MUSIC)
                .number("fade")
                .optional()
                .does((game, args) -> music(game).pause(args.handle(1), args.real(2)));
        api.function("stop_music", "Fades out, and goes back to the start.")
                .handle(MUSIC)
                .number("fade")
                .optional()
                .does((game, args) -> music(game).stop(args.handle(1), args.real(2)));
        api.function("is_music_playing", "Tells whether a track plays, which it does until a fade out ends.")
                .handle(MUSIC)
                .returns()
                .bool("playing")
                .gives((game, args) -> LuaValue.valueOf(music(game).isPlaying(args.handle(1))));
        api.function("set_music_volume", "Sets the volume, gliding there for some seconds.")
                .handle(MUSIC)
                .number("volume", "fade")
                .optional()
                .does((game, args) -> music(game).setVolume(args.handle(1), args.real(2), args.real(3)));
        api.function("set_music_pitch", "Sets the pitch, and with it the speed.")
                .handle(MUSIC)
                .number("pitch")
                .does((game, args) -> music(game).setPitch(args.handle(1), args.real(2)));
        api.function("set_music_loop", "Sets whether a track loops, which at first it does not.")
                .handle(MUSIC)
                .bool("on")
                .does((game, args) -> music(game).setLoop(args.handle(1), args.bool(2)));
        api.function(
                        "set_music_loop_points",
                        "Sets the part that loops, in seconds. Without a finish, it runs to the end.")
                .handle(MUSIC)
                .number("start", "finish")
                .optional()
                .does((game, args) -> music(game).setLoopPoints(args.handle(1), args.number(2), args.number(3)));
        api.function("seek_music", "Moves the position.")
                .handle(MUSIC)
                .number("seconds")
                .does((game, args) -> music(game).seek(args.handle(1), args.number(2)));
        api.function("get_music_position", "The position.")
                .handle(MUSIC)
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(music(game).position(args.handle(1))));
        api.function("get_music_length", "The length.")
                .handle(MUSIC)
                .returns()
                .number("seconds")
                .gives((game, args) -> LuaValue.valueOf(music(game).length(args.handle(1))));
        declareBus(api, "master", Bus.MASTER, "everything");
        declareBus(api, "all_music", Bus.MUSIC, "all music");
        declareBus(api, "effects", Bus.EFFECTS, "all sounds");
        return api;
    }

    private static void declareBus(Topic<Game> api, String name, Bus bus, String what) {
        api.function("set_" + name + "_volume", "Sets the volume of " + what + ".")
                .number("volume")
                .does((game, args) -> game.services().volumes().set(bus, args.real(1)));
        api.function("get_" + name + "_volume", "The volume of " + what + ".")
                .returns()
                .number("volume")
                .gives((game, args) ->
                        LuaValue.valueOf(game.services().volumes().get(bus)));
    }

    private static Music music(Game game) {
        return game.services().music();
    }
}
