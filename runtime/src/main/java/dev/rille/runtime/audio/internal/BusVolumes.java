package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import java.util.List;

final class BusVolumes implements Volumes {
    private static final List<Bus> BUSES = List.of(Bus.values());

    private final Owner owner = new Owner();
    private final CommandBuffer commands;
    private final CommandCursor pending;
    private final float[] levels = {1, 1, 1};

    BusVolumes(CommandBuffer commands) {
        this.commands = commands;
        pending = commands.read(Phase.AUDIO);
    }

    @Override
    public void set(Bus bus, float volume) {
        float checked = Levels.volume(volume);
        commands.append(CommandType.SET_VOLUME, 0, 0)
                .put((float) BUSES.indexOf(bus))
                .put(checked);
    }

    @Override
    public float get(Bus bus) {
        owner.check();
        float level = levels[BUSES.indexOf(bus)];
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            if (pending.type() == CommandType.SET_VOLUME && BUSES.get((int) pending.number(0)) == bus) {
                level = pending.number(1);
            }
        }
        return level;
    }

    void apply(CommandCursor command) {
        levels[(int) command.number(0)] = command.number(1);
    }

    float gain(Bus bus) {
        return levels[BUSES.indexOf(Bus.MASTER)] * levels[BUSES.indexOf(bus)];
    }
}
