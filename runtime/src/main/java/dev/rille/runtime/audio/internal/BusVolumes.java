package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.Volumes;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.AudioCommandCodec;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.VolumeSink;
import java.util.List;

final class BusVolumes implements Volumes, VolumeSink {
    private static final List<Bus> BUSES = List.of(Bus.values());

    private final Owner owner = new Owner();
    private final CommandBuffer commands;
    private final CommandCursor pending;
    private final float[] levels = {1, 1, 1};

    /** The levels as they will be after this frame's commands. */
    private final float[] upcoming = new float[levels.length];

    private final VolumeSink preview = (bus, volume) -> upcoming[bus] = volume;

    BusVolumes(CommandBuffer commands) {
        this.commands = commands;
        pending = commands.read(Phase.AUDIO);
    }

    @Override
    public void set(Bus bus, float volume) {
        commands.audio().setVolume(BUSES.indexOf(bus), Levels.volume(volume));
    }

    @Override
    public float get(Bus bus) {
        owner.check();
        System.arraycopy(levels, 0, upcoming, 0, levels.length);
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            if (pending.type() == CommandType.SET_VOLUME) {
                AudioCommandCodec.readVolume(pending, preview);
            }
        }
        return upcoming[BUSES.indexOf(bus)];
    }

    @Override
    public void setVolume(int bus, float volume) {
        levels[bus] = volume;
    }

    float gain(Bus bus) {
        return levels[BUSES.indexOf(Bus.MASTER)] * levels[BUSES.indexOf(bus)];
    }
}
