package dev.rille.lua.internal.engine.lib;

import static java.nio.file.StandardOpenOption.*;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code io}, and the methods of files. */
public final class IoLibrary {
    private static final Pattern MODE = Pattern.compile("[rwa]\\+?b?");

    private final Surroundings surroundings;
    private final Table metatable = new Table();
    private final Set<LuaFile> unflushed = new LinkedHashSet<>();
    private final LuaFile standardInput;
    private final LuaFile standardOutput;
    private final LuaFile standardError;
    /** The default files, under "input" and "output". */
    private final Map<String, LuaFile> defaults = new HashMap<>();

    IoLibrary(Library library, Surroundings surroundings) {
        this.surroundings = surroundings;
        IoFailures.Action refuse = () -> LuaValue.varargsOf(LuaValue.NIL, LuaText.of("cannot close standard file"));
        standardOutput = file(null, Channels.newChannel(surroundings.output()), refuse);
        standardOutput.setBuffering(surroundings.shell().isPresent() ? "line" : "no");
        standardError = file(null, Channels.newChannel(surroundings.errors()), refuse);
        standardError.setBuffering("no");
        standardInput = file(Channels.newChannel(surroundings.input()), null, refuse);
        defaults.put("input", standardInput);
        defaults.put("output", standardOutput);
        library.table().rawset("stdin", standardInput);
        library.table().rawset("stdout", standardOutput);
        library.table().rawset("stderr", standardError);
        addFunctions(library);
        addMethods(new Library(library.state(), "file:", metatable));
    }

    private void addFunctions(Library library) {
        library.add("close", this::close);
        library.add("flush", args -> flush(defaultFile(args, "output")));
        library.add("input", args -> setDefault(args, "input", "r"));
        library.add("output", args -> setDefault(args, "output", "w"));
        library.add(
                "lines",
                args -> args.isNil(1)
                        ? lines(args, defaultFile(args, "input"), false)
                        : lines(args, openOrRaise(args, "r"), true));
        library.add("open", args -> {
            String path = args.text(1);
            String mode = args.text(2, "r");
            if (!MODE.matcher(mode).matches()) {
                throw args.badArgument(2, "invalid mode");
            }
            return IoFailures.attempt(path, () -> open(path, mode));
        });
        library.add("read", args -> read(args, defaultFile(args, "input"), 1));
        library.add("write", args -> write(args, defaultFile(args, "output"), 1));
        library.add(
                "tmpfile",
                args -> IoFailures.attempt(
                        null,
                        () -> wrap(
                                surroundings.open(surroundings.temporaryFile(), Set.of(READ, WRITE, DELETE_ON_CLOSE)),
                                true,
                                true)));
        library.add(
                "type",
                args -> args.any(1) instanceof LuaFile file
                        ? LuaText.of(file.isClosed() ? "closed file" : "file")
                        : LuaValue.NIL);
        surroundings.shell().ifPresent(shell -> library.add("popen", args -> openProcess(shell, args)));
    }

    private void addMethods(Library methods) {
        metatable.rawset(Metamethod.INDEX.key(), metatable);
        methods.add("close", this::close);
        methods.add("flush", args -> flush(openFile(args)));
        methods.add("lines", args -> lines(args, openFile(args), false));
        methods.add("read", args -> read(args, openFile(args), 2));
        methods.add("write", args -> write(args, openFile(args), 2));
        methods.add("seek", args -> {
            LuaFile file = openFile(args);
            String whence = args.option(2, "cur", "set", "cur", "end");
            if (!args.isNil(3) && args.number(3) != (double) args.integer(3)) {
                throw args.badArgument(3, "not an integer in proper range");
            }
            return IoFailures.attempt(null, () -> LuaValue.valueOf((double) file.seek(whence, args.integer(3, 0))));
        });
        methods.add("setvbuf", args -> {
            openFile(args).setBuffering(args.option(2, null, "no", "full", "line"));
            return LuaValue.TRUE;
        });
        methods.add(
                "__gc",
                args -> anyFile(args).isClosed() ? LuaValue.NONE : IoFailures.attempt(null, anyFile(args)::close));
        methods.add(
                "__tostring",
                args -> LuaText.of("file ("
                        + (anyFile(args).isClosed() ? "closed" : args.state().addressOf(args.get(1))) + ")"));
    }

    private LuaFile file(
            @Nullable ReadableByteChannel source, @Nullable WritableByteChannel sink, IoFailures.Action closer) {
        LuaFile file = new LuaFile(source, sink, closer, unflushed);
        file.setmetatable(metatable);
        return file;
    }

    private LuaFile wrap(SeekableByteChannel channel, boolean reads, boolean writes) {
        return file(reads ? channel : null, writes ? channel : null, () -> {
            channel.close();
            return LuaValue.TRUE;
        });
    }

    private LuaFile open(String path, String mode) throws IOException {
        Set<StandardOpenOption> options =
                switch (mode.charAt(0)) {
                    case 'r' -> EnumSet.of(READ);
                    case 'w' -> EnumSet.of(WRITE, CREATE, TRUNCATE_EXISTING);
                    default -> EnumSet.of(WRITE, CREATE);
                };
        if (mode.contains("+")) {
            options.addAll(List.of(READ, WRITE));
        }
        // A file that was dropped without closing would have been flushed by Lua's collector by now.
        flushAll(surroundings::warn, LuaFile::isBufferedByDefault);
        LuaFile file = wrap(surroundings.open(path, options), options.contains(READ), options.contains(WRITE));
        if (mode.startsWith("a")) {
            file.alwaysAppend();
            file.seek(mode.contains("+") ? "set" : "end", 0);
        }
        return file;
    }

    private LuaFile openOrRaise(Arguments args, String mode) {
        try {
            return open(args.text(1), mode);
        } catch (IOException e) {
            throw args.error("cannot open file '" + args.text(1) + "' (" + IoFailures.reason(e) + ")");
        }
    }

    private Varargs openProcess(Shell shell, Arguments args) {
        String command = args.text(1);
        String mode = args.text(2, "r");
        return IoFailures.attempt(command, () -> {
            if (!mode.equals("r") && !mode.equals("w")) {
                throw new IOException(IoFailures.INVALID);
            }
            boolean reads = mode.equals("r");
            Shell.Running process = start(shell, command, reads ? Shell.Pipe.OUTPUT : Shell.Pipe.INPUT);
            return file(
                    reads ? Channels.newChannel(process.output()) : null,
                    reads ? null : Channels.newChannel(process.input()),
                    () -> {
                        process.input().close();
                        process.output().close();
                        return OsLibrary.awaitExit(process);
                    });
        });
    }

    /** Starts a command, which sees all that was written so far. */
    Shell.Running start(Shell shell, String command, Shell.Pipe pipe) throws IOException {
        flushAll(surroundings::warn);
        return shell.start(command, pipe);
    }

    private static LuaFile anyFile(Arguments args) {
        if (args.get(1) instanceof LuaFile file) {
            return file;
        }
        throw args.wrongType(1, "FILE*");
    }

    private static LuaFile openFile(Arguments args) {
        if (anyFile(args).isClosed()) {
            throw args.error("attempt to use a closed file");
        }
        return anyFile(args);
    }

    private LuaFile defaultFile(Arguments args, String role) {
        LuaFile file = requireNonNull(defaults.get(role));
        if (file.isClosed()) {
            throw args.error("standard " + role + " file is closed");
        }
        return file;
    }

    private Varargs setDefault(Arguments args, String role, String mode) {
        if (!args.isNil(1)) {
            defaults.put(role, Values.isText(args.get(1)) ? openOrRaise(args, mode) : openFile(args));
        }
        return requireNonNull(defaults.get(role));
    }

    private Varargs close(Arguments args) {
        return IoFailures.attempt(null, (args.count() == 0 ? defaultFile(args, "output") : openFile(args))::close);
    }

    private static Varargs flush(LuaFile file) {
        return IoFailures.attempt(null, () -> {
            file.flush();
            return LuaValue.TRUE;
        });
    }

    private Varargs read(Arguments args, LuaFile file, int firstFormat) {
        flush(standardOutput);
        return IoFailures.attempt(null, () -> FileReading.read(args, file, args.from(firstFormat), firstFormat));
    }

    private static Varargs write(Arguments args, LuaFile file, int first) {
        return IoFailures.attempt(null, () -> {
            for (int i = first; i <= args.count(); i++) {
                file.write(args.string(i));
            }
            return file;
        });
    }

    private static Varargs lines(Arguments args, LuaFile file, boolean closesAtEnd) {
        Varargs formats = args.from(2);
        return new Builtin(args.state(), null, call -> {
            if (file.isClosed()) {
                throw call.error("file is already closed");
            }
            try {
                Varargs read = FileReading.read(call, file, formats, 2);
                if (read.arg1().isnil() && closesAtEnd) {
                    file.close();
                }
                return read.arg1().isnil() ? LuaValue.NONE : read;
            } catch (IOException e) {
                throw call.error(IoFailures.reason(e));
            }
        });
    }

    /** Writes for {@code print}, which has no way to report a failure. */
    void print(LuaString text, boolean endsLine) {
        IoFailures.attempt(null, () -> {
            standardOutput.write(text);
            return endsLine ? flush(standardOutput) : LuaValue.NONE;
        });
    }

    /** Writes a prompt to standard error, and returns the next line of standard input or nil. */
    LuaValue ask(Arguments args, String prompt) {
        return IoFailures.attempt(null, () -> {
                    standardOutput.flush();
                    standardError.write(LuaText.of(prompt));
                    return FileReading.read(args, standardInput, LuaValue.NONE, 1);
                })
                .arg1();
    }

    public void flushAll(Consumer<String> failures) {
        flushAll(failures, file -> true);
    }

    private void flushAll(Consumer<String> failures, Predicate<LuaFile> chosen) {
        for (LuaFile file : unflushed.stream().filter(chosen).toList()) {
            try {
                file.flush();
            } catch (IOException e) {
                failures.accept("a file could not be written: " + IoFailures.reason(e));
            }
        }
    }
}
