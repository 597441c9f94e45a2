package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.BusEffects;
import dev.rille.runtime.audio.Reverb;
import dev.rille.runtime.audio.internal.device.Acoustics;
import dev.rille.runtime.audio.internal.device.AudioBus;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.AudioCommandCodec;
import dev.rille.runtime.frame.internal.BusEffectSink;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The effects of each bus, apart from any device. */
final class BusEffectSettings implements BusEffects, BusEffectSink {
    private static final float LOWEST_CUTOFF = 200;
    private static final List<Bus> BUSES = List.of(Bus.values());
    private static final List<Reverb> REVERBS = List.of(Reverb.values());

    private final CommandBuffer commands;
    private final List<Setting> settings =
            BUSES.stream().map(bus -> new Setting()).toList();

    private static final class Setting {
        /** The logarithm of the cutoff over {@link #NO_CUTOFF}, since the ear hears a fade in octaves. */
        final Ramp openness = new Ramp();

        float cutoff = NO_CUTOFF;
        Reverb reverb = Reverb.NONE;

        @Nullable
        Acoustics space;

        float wet;

        Setting() {
            openness.head(0, 0);
        }
    }

    BusEffectSettings(CommandBuffer commands) {
        this.commands = commands;
    }

    @Override
    public void setLowPass(Bus bus, float cutoff, float fade) {
        float hertz = Check.level("cutoff", cutoff, LOWEST_CUTOFF, NO_CUTOFF);
        commands.audio().setBusLowPass(BUSES.indexOf(bus), hertz, Levels.fade(fade));
    }

    @Override
    public void setReverb(Bus bus, Reverb reverb, float wet) {
        commands.audio().setBusReverb(BUSES.indexOf(bus), REVERBS.indexOf(reverb), Check.level("wet", wet, 0, 1));
    }

    @Override
    public void setBusLowPass(int bus, float cutoff, float fade) {
        Setting setting = settings.get(bus);
        // A script may ask again in every frame of the fade.
        if (cutoff != setting.cutoff || fade == 0) {
            setting.cutoff = cutoff;
            setting.openness.head((float) Math.log(cutoff / NO_CUTOFF), fade);
        }
    }

    @Override
    public void setBusReverb(int bus, int reverb, float wet) {
        Setting setting = settings.get(bus);
        setting.wet = wet;
        if (setting.reverb != REVERBS.get(reverb)) {
            setting.reverb = REVERBS.get(reverb);
            setting.space = acoustics(setting.reverb);
        }
    }

    private static @Nullable Acoustics acoustics(Reverb reverb) {
        return switch (reverb) {
            case NONE -> null;
            case ROOM -> new Acoustics(0.6f, 0.6f, 0.004f);
            case HALL -> new Acoustics(2, 0.7f, 0.02f);
            case CAVE -> new Acoustics(3, 1.2f, 0.04f);
            case CATHEDRAL -> new Acoustics(6, 0.5f, 0.05f);
        };
    }

    /** Returns what puts back the settings as they will be after this frame's commands. */
    Runnable save() {
        BusEffectSettings saved = new BusEffectSettings(commands);
        for (int bus = 0; bus < BUSES.size(); bus++) {
            Setting now = settings.get(bus);
            saved.setBusLowPass(bus, now.cutoff, 0);
            saved.setBusReverb(bus, REVERBS.indexOf(now.reverb), now.wet);
        }
        CommandCursor pending = commands.read(Phase.AUDIO);
        while (!commands.isDrained() && pending.next()) {
            if (takes(pending.type())) {
                AudioCommandCodec.readBusEffect(pending, saved);
            }
        }
        return () -> BUSES.forEach(bus -> {
            Setting then = saved.of(bus);
            setLowPass(bus, then.cutoff, 0);
            setReverb(bus, then.reverb, then.wet);
        });
    }

    static boolean takes(CommandType type) {
        return type == CommandType.SET_BUS_LOW_PASS || type == CommandType.SET_BUS_REVERB;
    }

    private Setting of(Bus bus) {
        return settings.get(BUSES.indexOf(bus));
    }

    void applyTo(AudioDevice device) {
        for (int i = 0; i < BUSES.size(); i++) {
            Setting setting = settings.get(i);
            AudioBus bus = device.bus(BUSES.get(i));
            float openness = Math.min(setting.openness.level, of(Bus.MASTER).openness.level);
            bus.setCutoff(openness < 0 ? NO_CUTOFF * (float) Math.exp(openness) : Float.POSITIVE_INFINITY);
            bus.setReverb(setting.space, setting.wet);
        }
    }

    void advance(double dt) {
        for (int i = 0; i < settings.size(); i++) {
            settings.get(i).openness.advance(dt);
        }
    }
}
