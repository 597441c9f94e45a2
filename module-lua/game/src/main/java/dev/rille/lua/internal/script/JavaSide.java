package dev.rille.lua.internal.script;

import dev.rille.lua.internal.binding.LiveParticles;
import dev.rille.lua.internal.binding.ScriptBoxes;
import dev.rille.lua.internal.binding.ScriptListeners;
import dev.rille.lua.internal.reload.Outside;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.module.Services;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.luaj.vm2.LuaValue;

/** Serves reloading with the listeners, the boxes, the particles, the supervisor and the commands. */
record JavaSide(
        Services services,
        ScriptListeners listeners,
        ScriptBoxes boxes,
        LiveParticles particles,
        Supervisor supervisor,
        Notices notices)
        implements Outside {
    @Override
    public List<LuaValue> values() {
        return Stream.concat(listeners.values().stream(), boxes.values()).toList();
    }

    @Override
    public void rewire(UnaryOperator<LuaValue> change) {
        listeners.rewire(change);
        boxes.rewire(change);
    }

    @Override
    public void untimed(Runnable work) {
        supervisor.untimed(work);
    }

    @Override
    public void clearCanvas() {
        services.drawState().clear(Palette.BLANK.color());
    }

    @Override
    public boolean handOver(long old, long fresh) {
        return particles.handOver(old, fresh);
    }

    @Override
    public void warn(String message) {
        notices.warn(message);
    }
}
