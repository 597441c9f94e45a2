package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SOUND;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.Vector3Argument;
import dev.rille.runtime.audio.Sounds;

final class SoundBindings {
    private static final String EXAMPLE = """
            local pop = load_sound("assets/sounds/pop.wav")

            local samples = {}
            for i = 1, 4410 do samples[i] = 0.3 * math.sin(2 * math.pi * 440 * i / 44100) end
            local beep = create_sound(samples, 44100)

            function update()
              if is_key_pressed(KEY_SPACE) then play_sound(pop, 1, 0.9 + 0.2 * math.random()) end
              if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then play_sound(beep) end
            end
            """;

    private SoundBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "sounds",
                "Sounds",
                "A sound is a short effect that is held in memory. It can play several times at once, and the other functions act on all of those playbacks. Rille reads WAV, Ogg Vorbis, MP3 and FLAC files.");
        api.seeAlso("Audio", "audio.md");
        api.example(EXAMPLE);
        loadSound(api);
        createSound(api);
        createPcmSound(api);
        destroySound(api);
        getSoundLength(api);
        playSound(api);
        playSound3d(api);
        setSoundPosition(api);
        pauseSound(api);
        resumeSound(api);
        stopSound(api);
        isSoundPlaying(api);
        setSoundVolume(api);
        setSoundPitch(api);
        setSoundPan(api);
        setSoundLoop(api);
        SampleParameters.declareFormats(api);
        return api;
    }

    private static void loadSound(Topic<Game> api) {
        var function = api.function(
                "load_sound", "Loads a sound from a file. Loading the same path again returns the same handle.");
        var path = function.string("path", "The audio file's path.");
        function.returnsHandle(
                "sound",
                SOUND,
                "The sound. It is silent if the file cannot be loaded.",
                game -> sounds(game).load(path.get()));
    }

    private static void createSound(Topic<Game> api) {
        var function = api.function("create_sound", "Creates a sound from samples.");
        var samples = SampleParameters.samples(function);
        var rate = SampleParameters.rate(function);
        var channels = SampleParameters.channels(function);
        function.returnsHandle(
                "sound",
                SOUND,
                "The new sound.",
                game -> sounds(game).create(samples.get().reals(), rate.get(), channels.get()));
    }

    private static void createPcmSound(Topic<Game> api) {
        var function = api.function("create_pcm_sound", "Creates a sound from a string of raw samples.");
        var bytes = SampleParameters.bytes(function);
        var rate = SampleParameters.rate(function);
        var channels = SampleParameters.channels(function);
        var format = SampleParameters.format(function);
        function.returnsHandle(
                "sound",
                SOUND,
                "The new sound.",
                game -> sounds(game).create(SampleParameters.decode(bytes, format), rate.get(), channels.get()));
    }

    private static void destroySound(Topic<Game> api) {
        var function = api.function("destroy_sound", "Stops a sound and destroys it.");
        var sound = sound(function);
        function.does(game -> sounds(game).destroy(sound.get()));
    }

    private static void getSoundLength(Topic<Game> api) {
        var function = api.function("get_sound_length", "Returns a sound's length.");
        var sound = sound(function);
        function.returnsNumber(
                "seconds", "The length, in seconds.", game -> sounds(game).length(sound.get()));
    }

    private static void playSound(Topic<Game> api) {
        var function = api.function("play_sound", "Plays a sound. Earlier playbacks of the same sound continue.");
        var sound = sound(function);
        var volume = CommonParameters.volume(function).orElse(1);
        var pitch = CommonParameters.pitch(function).orElse(1);
        var pan = pan(function).orElse(0);
        function.does(game -> sounds(game).play(owned(game, sound.get()), volume.get(), pitch.get(), pan.get()));
    }

    private static void playSound3d(Topic<Game> api) {
        var function = api.function(
                "play_sound3d", "Plays a sound at a position in the 3D world, as heard from the active camera.");
        var sound = sound(function);
        var position = position(function);
        var volume = CommonParameters.volume(function).orElse(1);
        var pitch = CommonParameters.pitch(function).orElse(1);
        var radius = function.number(
                        "radius",
                        "The distance within which it has its full volume, in world units. At twice this distance it has half.")
                .orElse(5);
        function.does(game ->
                sounds(game).playAt(owned(game, sound.get()), position.get(), volume.get(), pitch.get(), radius.get()));
    }

    private static void setSoundPosition(Topic<Game> api) {
        var function =
                api.function("set_sound_position", "Moves every playback of a sound that `play_sound3d` started.");
        var sound = sound(function);
        var position = position(function);
        function.does(game -> sounds(game).setPosition(sound.get(), position.get()));
    }

    private static void pauseSound(Topic<Game> api) {
        var function = api.function("pause_sound", "Pauses every playback of a sound.");
        var sound = sound(function);
        function.does(game -> sounds(game).setPaused(sound.get(), true));
    }

    private static void resumeSound(Topic<Game> api) {
        var function = api.function("resume_sound", "Resumes a sound after `pause_sound`.");
        var sound = sound(function);
        function.does(game -> sounds(game).setPaused(sound.get(), false));
    }

    private static void stopSound(Topic<Game> api) {
        var function = api.function("stop_sound", "Stops every playback of a sound.");
        var sound = sound(function);
        function.does(game -> sounds(game).stop(sound.get()));
    }

    private static void isSoundPlaying(Topic<Game> api) {
        var function = api.function("is_sound_playing", "Returns whether a sound is playing.");
        var sound = sound(function);
        function.returnsBoolean(
                "playing",
                "True if it is playing and not paused.",
                game -> sounds(game).isPlaying(sound.get()));
    }

    private static void setSoundVolume(Topic<Game> api) {
        var function = api.function(
                "set_sound_volume",
                "Sets a sound's own volume, which multiplies the volume of its current and later playbacks. By default it is 1.");
        var sound = sound(function);
        var volume = CommonParameters.volume(function);
        function.does(game -> sounds(game).setVolume(sound.get(), volume.get()));
    }

    private static void setSoundPitch(Topic<Game> api) {
        var function = api.function(
                "set_sound_pitch",
                "Sets a sound's own pitch, which multiplies the pitch of its current and later playbacks. By default it is 1.");
        var sound = sound(function);
        var pitch = CommonParameters.pitch(function);
        function.does(game -> sounds(game).setPitch(sound.get(), pitch.get()));
    }

    private static void setSoundPan(Topic<Game> api) {
        var function = api.function(
                "set_sound_pan",
                "Sets a sound's own pan, which is added to the pan of its current and later playbacks. By default it is 0.");
        var sound = sound(function);
        var pan = pan(function);
        function.does(game -> sounds(game).setPan(sound.get(), pan.get()));
    }

    private static void setSoundLoop(Topic<Game> api) {
        var function = api.function("set_sound_loop", "Sets whether a sound repeats. By default it plays once.");
        var sound = sound(function);
        var on = function.bool("on", "True to start again at the end.");
        function.does(game -> sounds(game).setLoop(sound.get(), on.get()));
    }

    private static HandleArgument sound(Declaration<Game> function) {
        return function.handle("sound", SOUND, "The sound.");
    }

    private static NumberArgument pan(Declaration<Game> function) {
        return function.number("pan", "The stereo position, from -1 for left to 1 for right.");
    }

    private static Vector3Argument position(Declaration<Game> function) {
        return function.vector3("x", "y", "z", "The sound's position, in world units.");
    }

    /** A loop that a top level starts ends with that version of the code, or each reload would add a voice. */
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
