package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SOUND;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import org.luaj.vm2.LuaValue;

final class SoundBindings {
    private SoundBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Sounds");
        api.function("load_sound", "Loads a WAV file. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(SOUND)
                .gives((game, args) -> Results.handle(game.services().sounds().load(args.text(1))));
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
                        game.services().sounds().play(args.handle(1), args.real(2), args.real(3), args.real(4)));
        return api;
    }
}
