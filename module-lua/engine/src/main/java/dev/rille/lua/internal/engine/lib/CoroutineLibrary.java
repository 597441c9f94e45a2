package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Coroutine;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

final class CoroutineLibrary {
    private static final Map<Coroutine.Status, LuaString> STATUS_NAMES = Arrays.stream(Coroutine.Status.values())
            .collect(Collectors.toUnmodifiableMap(
                    status -> status, status -> LuaText.of(status.name().toLowerCase(Locale.ROOT))));

    private CoroutineLibrary() {}

    static void open(Library library) {
        library.add("create", CoroutineLibrary::create);
        library.add("wrap", args -> {
            Coroutine wrapped = create(args);
            return new Builtin(args.state(), null, wrapped::resumeWrapped).withUpvalue(wrapped);
        });
        library.add("resume", args -> coroutine(args).tryResume(args.frame(), args.from(2)));
        library.add("yield", Coroutine::suspend);
        library.add("status", args -> STATUS_NAMES.get(coroutine(args).status()));
        library.add("running", args -> {
            Coroutine running = Coroutine.of(args.frame());
            return LuaValue.varargsOf(running, LuaValue.valueOf(running.isMain()));
        });
    }

    private static Coroutine create(Arguments args) {
        return new Coroutine(args.state(), args.function(1));
    }

    private static Coroutine coroutine(Arguments args) {
        if (args.get(1) instanceof Coroutine coroutine) {
            return coroutine;
        }
        throw args.badArgument(1, "coroutine expected");
    }
}
