package dev.rille.lua.internal.profile;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.script.ScriptBackend;
import dev.rille.lua.internal.script.ScriptRun;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.runtime.module.Services;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Samples a game while there is a profile to fill, or while the overlay is shown. Otherwise it does nothing. */
public final class Profiler implements ScriptTool {
    /** The overlay hears this. */
    static final String FUNCTIONS_EVENT = "internal.costliest_functions";

    /** The chunks that define Rille's own functions before a game begins. Their time is not the game's. */
    private static final LuaString OWN_SET_UP = LuaText.of("=rille");

    private static final double REFRESH_SECONDS = 0.5;

    private final @Nullable Profile profile;
    private final Function<LuaState, ScriptBackend.Repetition> timers;
    private @Nullable ScriptRun run;
    private ScriptBackend.@Nullable Repetition timer;
    /** Null while the overlay is hidden. */
    private @Nullable RecentCosts recent;

    private double sinceRefresh;

    public Profiler(@Nullable Profile profile) {
        this(
                profile,
                lua -> ScriptBackend.find().repeat("rille-profiler", SampleTimer.PAUSE_NANOS, new SampleTimer(lua)));
    }

    Profiler(@Nullable Profile profile, Function<LuaState, ScriptBackend.Repetition> timers) {
        this.profile = profile;
        this.timers = timers;
    }

    @Override
    public void attach(ScriptRun next) {
        run = next;
        if (profile != null) {
            profile.beginRun();
            setSampling(true);
        }
    }

    @Override
    public void beginFrame() {
        Services services = requireNonNull(run).context().services();
        if (profile != null) {
            profile.countFrame();
        }
        boolean shown = services.debug().isShown();
        if (shown != (recent != null)) {
            recent = shown ? new RecentCosts() : null;
            sinceRefresh = 0;
            services.events().emit(FUNCTIONS_EVENT, List.of());
            setSampling(shown || profile != null);
        }
        if (recent != null) {
            if (sinceRefresh >= REFRESH_SECONDS) {
                sinceRefresh = 0;
                services.events().emit(FUNCTIONS_EVENT, recent.take());
            }
            sinceRefresh += services.time().realDt();
            recent.countFrame();
        }
    }

    @Override
    public void detach() {
        setSampling(false);
        recent = null;
        requireNonNull(run).context().services().events().emit(FUNCTIONS_EVENT, List.of());
        run = null;
    }

    private void setSampling(boolean on) {
        LuaState lua = requireNonNull(run).lua();
        if (on && timer == null) {
            lua.setSampler(this::sample);
            timer = timers.apply(lua);
        } else if (!on && timer != null) {
            timer.close();
            timer = null;
            lua.setSampler(null);
        }
    }

    private void sample(Frame frame, long weight) {
        Proto code = requireNonNull(frame.proto());
        if (code.code.line == 0 && code.chunk.name().raweq(OWN_SET_UP)) {
            return;
        }
        if (profile != null) {
            profile.sample(frame, weight);
        }
        if (recent != null) {
            recent.sample(frame, weight);
        }
    }
}
