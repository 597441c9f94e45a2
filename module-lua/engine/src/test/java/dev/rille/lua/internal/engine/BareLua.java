package dev.rille.lua.internal.engine;

import dev.rille.lua.internal.engine.lib.StandardLibrary;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Translator;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.util.Optional;

/** Opens a state with the standard library, which has no input, no output and no files. */
public final class BareLua {
    private BareLua() {}

    public static LuaState open(Translator translator) {
        LuaState lua = new LuaState(translator);
        StandardLibrary.open(lua, (Surroundings) Proxy.newProxyInstance(
                BareLua.class.getClassLoader(),
                new Class<?>[] {Surroundings.class},
                (self, method, args) -> switch (method.getName()) {
                    case "input" -> InputStream.nullInputStream();
                    case "shell" -> Optional.empty();
                    default -> OutputStream.nullOutputStream();
                }));
        return lua;
    }
}
