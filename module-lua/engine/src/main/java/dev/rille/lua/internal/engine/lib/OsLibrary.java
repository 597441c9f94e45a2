package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class OsLibrary {
    private OsLibrary() {}

    static void open(Library library, Surroundings surroundings, IoLibrary io) {
        long openedAt = System.nanoTime();
        library.add(
                "clock",
                args -> LuaValue.valueOf(surroundings.clock(
                        (double) TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - openedAt) / 1e6)));
        library.add("date", args -> Dates.date(args, surroundings::epochSecond));
        library.add("time", args -> Dates.time(args, surroundings::epochSecond));
        library.add("difftime", args -> LuaValue.valueOf((double) (args.integer(1) - args.integer(2, 0))));
        library.add("exit", args -> {
            int status = args.get(1).isboolean() ? args.isTruthy(1) ? 0 : 1 : args.int32(1, 0);
            io.flushAll(surroundings::warn);
            throw new ExitRequest(status, args.isTruthy(2));
        });
        library.add("getenv", args -> {
            String name = args.text(1);
            String value =
                    surroundings.shell().map(shell -> shell.variable(name)).orElse(null);
            return value == null ? LuaValue.NIL : LuaText.of(value);
        });
        library.add(
                "remove",
                args -> IoFailures.attempt(args.text(1), () -> {
                    surroundings.remove(args.text(1));
                    return LuaValue.TRUE;
                }));
        library.add(
                "rename",
                args -> IoFailures.attempt(null, () -> {
                    surroundings.rename(args.text(1), args.text(2));
                    return LuaValue.TRUE;
                }));
        library.add("setlocale", OsLibrary::setLocale);
        library.add("tmpname", args -> {
            try {
                return LuaText.of(surroundings.temporaryFile());
            } catch (IOException e) {
                throw args.error("unable to generate a unique filename");
            }
        });
        surroundings.shell().ifPresent(shell -> library.add("execute", args -> execute(args, shell, io)));
    }

    private static Varargs execute(Arguments args, Shell shell, IoLibrary io) {
        return args.isNil(1)
                ? LuaValue.TRUE
                : IoFailures.attempt(null, () -> awaitExit(io.start(shell, args.text(1), Shell.Pipe.NONE)));
    }

    /** There is only the C locale. */
    private static Varargs setLocale(Arguments args) {
        String locale = args.text(1, "C");
        args.option(2, "all", "all", "collate", "ctype", "monetary", "numeric", "time");
        return List.of("", "C", "POSIX").contains(locale) ? LuaText.of("C") : LuaValue.NIL;
    }

    static Varargs awaitExit(Shell.Running process) {
        int status = process.exitStatus().getAsInt();
        return LuaValue.varargsOf(
                status == 0 ? LuaValue.TRUE : LuaValue.NIL, LuaText.of("exit"), LuaValue.valueOf(status));
    }
}
