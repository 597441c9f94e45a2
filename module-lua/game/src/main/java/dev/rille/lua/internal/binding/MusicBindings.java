package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MUSIC;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.Music;

final class MusicBindings {
    private static final String EXAMPLE = """
            local theme = load_music("assets/sounds/theme.wav")
            set_music_loop(theme, true)
            set_all_music_volume(0.5)
            play_music(theme, 2) -- fades in over two seconds

            function update()
              if is_key_pressed(KEY_SPACE) then pause_music(theme, 0.5) end
              draw_rectangle(0, 0, 800 * get_music_position(theme) / get_music_length(theme), 10)
            end
            """;

    private MusicBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "music",
                "Music and volumes",
                "A music track is decoded while it plays, so it can be long. What you hear is the master volume, times the volume of all music or all sounds, times the track's or the sound's own volume.");
        api.seeAlso("Audio", "audio.md");
        api.example(EXAMPLE);
        loadMusic(api);
        destroyMusic(api);
        playMusic(api);
        pauseMusic(api);
        stopMusic(api);
        isMusicPlaying(api);
        setMusicVolume(api);
        setMusicPitch(api);
        setMusicLoop(api);
        setMusicLoopPoints(api);
        seekMusic(api);
        getMusicPosition(api);
        getMusicLength(api);
        declareBus(api, "master", Bus.MASTER, "all audio");
        declareBus(api, "all_music", Bus.MUSIC, "all music");
        declareBus(api, "effects", Bus.EFFECTS, "all sounds");
        BusEffectBindings.declare(api);
        return api;
    }

    private static void loadMusic(Topic<Game> api) {
        var function = api.function(
                "load_music",
                "Opens a WAV, Ogg Vorbis, MP3 or FLAC file as a music track. Loading the same path again returns the same handle.");
        var path = function.string("path", "The audio file's path.");
        function.returnsHandle(
                "music",
                MUSIC,
                "The track. It is silent if the file cannot be loaded.",
                game -> music(game).load(path.get()));
    }

    private static void destroyMusic(Topic<Game> api) {
        var function = api.function("destroy_music", "Stops a music track and destroys it.");
        var track = track(function);
        function.does(game -> music(game).destroy(track.get()));
    }

    private static void playMusic(Topic<Game> api) {
        var function = api.function(
                "play_music", "Plays a music track from its current position. If it is already playing, it continues.");
        var track = track(function);
        var fade = function.number("fade", "The time to fade in, in seconds.").orElse(0);
        function.does(game -> music(game).play(track.get(), fade.get()));
    }

    private static void pauseMusic(Topic<Game> api) {
        var function =
                api.function("pause_music", "Pauses a music track. `play_music` continues from the same position.");
        var track = track(function);
        var fade = function.number("fade", "The time to fade out first, in seconds.")
                .orElse(0);
        function.does(game -> music(game).pause(track.get(), fade.get()));
    }

    private static void stopMusic(Topic<Game> api) {
        var function = api.function("stop_music", "Stops a music track, and rewinds it to the start.");
        var track = track(function);
        var fade = function.number("fade", "The time to fade out first, in seconds.")
                .orElse(0);
        function.does(game -> music(game).stop(track.get(), fade.get()));
    }

    private static void isMusicPlaying(Topic<Game> api) {
        var function = api.function("is_music_playing", "Returns whether a music track is playing.");
        var track = track(function);
        function.returnsBoolean(
                "playing",
                "True while it plays, including while it fades out.",
                game -> music(game).isPlaying(track.get()));
    }

    private static void setMusicVolume(Topic<Game> api) {
        var function = api.function("set_music_volume", "Sets a music track's volume. By default it is 1.");
        var track = track(function);
        var volume = CommonParameters.volume(function);
        var fade = function.number("fade", "The time to reach the new volume, in seconds.")
                .orElse(0);
        function.does(game -> music(game).setVolume(track.get(), volume.get(), fade.get()));
    }

    private static void setMusicPitch(Topic<Game> api) {
        var function = api.function(
                "set_music_pitch", "Sets a music track's pitch, which also changes its speed. By default it is 1.");
        var track = track(function);
        var pitch = CommonParameters.pitch(function);
        function.does(game -> music(game).setPitch(track.get(), pitch.get()));
    }

    private static void setMusicLoop(Topic<Game> api) {
        var function = api.function("set_music_loop", "Sets whether a music track repeats. By default it plays once.");
        var track = track(function);
        var on = function.bool("on", "True to repeat the track, or the part that `set_music_loop_points` set.");
        function.does(game -> music(game).setLoop(track.get(), on.get()));
    }

    private static void setMusicLoopPoints(Topic<Game> api) {
        var function = api.function(
                "set_music_loop_points",
                "Sets the part of a music track that repeats while `set_music_loop` is on. What comes before that part plays once.");
        var track = track(function);
        var start = function.number("start", "Where the loop starts, in seconds.");
        var finish = function.number("finish", "Where the loop ends, in seconds. 0 means the default.")
                .optional("the end of the track");
        function.does(game -> music(game).setLoopPoints(track.get(), start.exact(), finish.exact()));
    }

    private static void seekMusic(Topic<Game> api) {
        var function = api.function("seek_music", "Moves to a position in a music track.");
        var track = track(function);
        var seconds =
                function.number("seconds", "The time from the start, in seconds. It is clamped to the track's length.");
        function.does(game -> music(game).seek(track.get(), seconds.exact()));
    }

    private static void getMusicPosition(Topic<Game> api) {
        var function = api.function("get_music_position", "Returns the current position in a music track.");
        var track = track(function);
        function.returnsNumber(
                "seconds",
                "The time from the start, in seconds.",
                game -> music(game).position(track.get()));
    }

    private static void getMusicLength(Topic<Game> api) {
        var function = api.function("get_music_length", "Returns a music track's length.");
        var track = track(function);
        function.returnsNumber(
                "seconds", "The length, in seconds.", game -> music(game).length(track.get()));
    }

    private static void declareBus(Topic<Game> api, String name, Bus bus, String what) {
        var setter = api.function("set_" + name + "_volume", "Sets the volume of " + what + ". By default it is 1.");
        var volume = CommonParameters.volume(setter);
        setter.does(game -> game.services().volumes().set(bus, volume.get()));
        api.function("get_" + name + "_volume", "Returns the volume of " + what + ".")
                .returnsNumber(
                        "volume",
                        "The volume. 1 leaves the level unchanged.",
                        game -> game.services().volumes().get(bus));
    }

    private static HandleArgument track(Declaration<Game> function) {
        return function.handle("music", MUSIC, "The track.");
    }

    private static Music music(Game game) {
        return game.services().music();
    }
}
