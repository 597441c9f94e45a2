package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.particle.Particles;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Seeds a run. Particles have random numbers of their own, which {@code math.randomseed} seeds along with Lua's. */
final class Seeding {
    private Seeding() {}

    static void begin(LuaState lua, Particles particles, long seed) {
        LuaValue math = lua.globals().rawget("math");
        Builtin plain = (Builtin) math.rawget("randomseed");
        Builtin both = new Builtin(lua, plain.qualifiedName(), args -> {
            Varargs results = plain.body().call(args);
            particles.setSeed(args.integer(1));
            return results;
        });
        math.rawset("randomseed", both);
        lua.call(both, LuaValue.valueOf((int) seed));
    }
}
