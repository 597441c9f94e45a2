package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.BusEffects;
import dev.rille.runtime.audio.Reverb;

/** The low-pass filter and the reverb, on the page for music and volumes. */
final class BusEffectBindings {
    static final Choices<Bus> BUSES = new Choices<>("BUS_", Bus.class);
    private static final Choices<Reverb> REVERBS = new Choices<>("REVERB_", Reverb.class);

    private BusEffectBindings() {}

    static void declare(Topic<Game> api) {
        setLowPass(api);
        setReverb(api);
        api.constants(BUSES, "The groups of audio that have a volume and effects of their own.")
                .describedBy(bus -> switch (bus) {
                    case MASTER -> "All audio.";
                    case MUSIC -> "All music.";
                    case EFFECTS -> "All sounds.";
                });
        api.constants(REVERBS, "The spaces that `set_bus_reverb` imitates.").describedBy(reverb -> switch (reverb) {
            case NONE -> "No reverb. This is the default.";
            case ROOM -> "A small room, with a tail of 0.6 s.";
            case HALL -> "A concert hall, with a tail of 2 s.";
            case CAVE -> "A cave, with a bright tail of 3 s.";
            case CATHEDRAL -> "A cathedral, with a dark tail of 6 s.";
        });
    }

    private static void setLowPass(Topic<Game> api) {
        var function = api.function(
                "set_bus_low_pass", "Muffles a bus with a low-pass filter. Without a cutoff, it turns the filter off.");
        var bus = function.choice("bus", BUSES, "The bus.");
        var cutoff = function.number(
                        "cutoff",
                        "The frequency that loses 3 dB, in hertz, from 200 up. 20000 or more means no filter.")
                .orElse(BusEffects.NO_CUTOFF);
        var fade = function.number("fade", "The time to reach the new cutoff, in seconds.")
                .orElse(0);
        function.does(game -> game.services().busEffects().setLowPass(bus.get(), cutoff.get(), fade.get()));
    }

    private static void setReverb(Topic<Game> api) {
        var function = api.function("set_bus_reverb", "Adds reverb to a bus. `REVERB_NONE` turns it off.");
        var bus = function.choice("bus", BUSES, "The bus.");
        var reverb = function.choice("reverb", REVERBS, "The space to imitate.");
        var wet = function.number("wet", "The reverb's volume, from 0 to 1. The direct sound keeps its own.")
                .orElse(0.5);
        function.does(game -> game.services().busEffects().setReverb(bus.get(), reverb.get(), wet.get()));
    }
}
