package dev.rille.lua.internal.script;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.CodeBase;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Makes {@code require} find the game's files. */
record Requires(LuaState lua, ScriptFiles files, CodeBase code) {

    static void install(LuaState lua, ScriptFiles files, CodeBase code, Runnable beforeRequire) {
        lua.globals()
                .rawget("package")
                .rawget("searchers")
                .rawset(2, new Builtin(lua, null, new Requires(lua, files, code)::search));
        Builtin.Body plain = ((Builtin) lua.globals().rawget("require")).body();
        lua.globals().rawset("require", new Builtin(lua, "require", args -> {
            beforeRequire.run();
            return code.require(args.string(1), () -> requireNonNull(plain.call(args)));
        }));
    }

    private Varargs search(Arguments args) {
        List<String> candidates = files.candidatesFor(args.string(1));
        for (String candidate : candidates) {
            if (files.exists(candidate)) {
                String path = AssetPaths.normalize(candidate);
                return LuaValue.varargsOf(new Builtin(lua, null, call -> run(path, call)), LuaText.of(path));
            }
        }
        candidates.forEach(files::watch);
        candidates.forEach(code::dependOn);
        return LuaText.of(candidates.stream()
                .map(candidate -> "\n\tno file '" + candidate + "'")
                .collect(Collectors.joining()));
    }

    private LuaValue run(String path, Arguments args) {
        try {
            return code.run(path, LuaValue.varargsOf(args.string(1), args.get(2)), UnaryOperator.identity());
        } catch (LoadException e) {
            throw args.error(String.valueOf(e.getMessage()));
        }
    }
}
