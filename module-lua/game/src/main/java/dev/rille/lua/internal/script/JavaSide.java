package dev.rille.lua.internal.script;

import dev.rille.lua.internal.binding.LiveParticles;
import dev.rille.lua.internal.binding.ScriptListeners;
import dev.rille.lua.internal.reload.Outside;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.module.Services;
import java.util.List;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaValue;

/** Serves reloading with the listeners, the supervisor and the commands. */
record JavaSide(
        Services services, ScriptListeners listeners, Supervisor supervisor, Notices notices, LiveParticles particles)
        implements Outside {
    @Override
    public List<LuaValue> values() {
        return listeners.values();
    }

    @Override
    public void rewire(UnaryOperator<LuaValue> change) {
        listeners.rewire(change);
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
    public void handOver(long old, long fresh) {
        particles.handOver(old, fresh);
    }

    @Override
    public void warn(String message) {
        notices.warn(message);
    }
}
