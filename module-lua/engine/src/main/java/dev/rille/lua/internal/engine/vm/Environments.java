package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Lua 5.1's environments of functions, on top of {@code _ENV}.
 *
 * <p>A function's environment is its upvalue {@code _ENV}, which it usually shares with its whole file. To change that
 * for one function, the function first gets a box of its own. A function that uses no globals keeps its environment in
 * an extra upvalue after its last, or has the globals if there is none.
 */
public final class Environments {
    /** A box that belongs to one function. The closures that this function makes get copies. */
    private static final class OwnBox extends Upvalue {
        OwnBox(LuaValue environment) {
            super(environment);
        }
    }

    private Environments() {}

    /** Has the state track environments once it loads code with one of these names. Until then they cost nothing. */
    public static void trackOnMention(LuaState state, String... names) {
        state.loader().environmentNames = Arrays.stream(names).map(LuaText::of).toList();
    }

    public static LuaValue of(Closure function) {
        Upvalue box = boxOf(function.proto, function.upvalues);
        return box == null ? function.proto.state.globals() : read(function.proto.state, box);
    }

    public static void set(Closure function, Table environment) {
        LuaState state = function.proto.state;
        state.tracksEnvironments = true;
        Upvalue box = boxOf(function.proto, function.upvalues);
        if (!(box instanceof OwnBox)) {
            box = new OwnBox(box == null ? state.globals() : box.get());
            // Calls that are running have the same array, so they see the new box.
            function.upvalues = withBox(function.proto, function.upvalues, box);
        }
        if (state.tracer != null) {
            state.tracer.write(box, Tracer.CONTENT, environment, true);
        }
        box.set(environment);
    }

    /** The environment of the chunks that a coroutine loads. */
    public static Table of(Coroutine coroutine) {
        return Objects.requireNonNullElse(coroutine.environment, coroutine.base.state.globals());
    }

    public static void set(Coroutine coroutine, Table environment) {
        coroutine.environment = environment;
    }

    /** Completes the upvalues of a new closure with the environment that its maker has now. */
    static Upvalue[] inherit(Closure maker, Proto made, Upvalue[] upvalues) {
        LuaState state = made.state;
        Upvalue box = made.code.usesGlobals() ? boxOf(made, upvalues) : boxOf(maker.proto, maker.upvalues);
        if (!(box instanceof OwnBox)) {
            return box == null || box.slot() == state.globals() ? upvalues : withBox(made, upvalues, box);
        }
        Upvalue copy = new Upvalue(read(state, box));
        if (state.tracer != null) {
            state.tracer.made(copy);
        }
        return withBox(made, upvalues, copy);
    }

    /** Completes the upvalues that a closure is to get with other code, so that it keeps its environment. */
    public static Upvalue[] keep(Closure function, Proto changed, Upvalue[] upvalues) {
        Upvalue box = boxOf(function.proto, function.upvalues);
        if (box == null || !changed.state.tracksEnvironments || boxOf(changed, upvalues) instanceof OwnBox) {
            return upvalues;
        }
        boolean isAmongUpvalues = function.proto.code.usesGlobals() && changed.code.usesGlobals();
        return box instanceof OwnBox || (changed != function.proto && !isAmongUpvalues)
                ? withBox(changed, upvalues.clone(), box)
                : upvalues;
    }

    private static LuaValue read(LuaState state, Upvalue box) {
        if (state.tracer != null) {
            state.tracer.read(box, Tracer.CONTENT);
        }
        return box.get();
    }

    private static @Nullable Upvalue boxOf(Proto proto, Upvalue[] upvalues) {
        int index = proto.code.environmentIndex;
        return index < upvalues.length ? upvalues[index] : null;
    }

    /** Changes the array in place, unless it has to grow. */
    private static Upvalue[] withBox(Proto proto, Upvalue[] upvalues, Upvalue box) {
        int index = proto.code.environmentIndex;
        Upvalue[] result = index < upvalues.length ? upvalues : Arrays.copyOf(upvalues, index + 1);
        result[index] = box;
        return result;
    }
}
