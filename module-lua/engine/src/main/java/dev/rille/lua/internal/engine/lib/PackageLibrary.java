package dev.rille.lua.internal.engine.lib;

import static org.luaj.vm2.LuaValue.NIL;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Operations;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.io.IOException;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code require} and {@code package}. There are no C modules. */
final class PackageLibrary {
    private final Library library;
    private final Table loaded;
    private final Table preload;
    private final Surroundings surroundings;

    PackageLibrary(Library library, Table loaded, Table preload, Surroundings surroundings) {
        this.preload = preload;
        this.library = library;
        this.loaded = loaded;
        this.surroundings = surroundings;
    }

    void open(Library globals) {
        Table table = library.table();
        table.rawset("loaded", loaded);
        table.rawset("preload", preload);
        table.rawset("config", "/\n;\n?\n!\n-\n");
        table.rawset("path", defaultPath());
        table.rawset("cpath", "");
        LuaValue searchPreload = new Builtin(library.state(), null, this::searchPreload);
        table.rawset(
                "searchers",
                Table.listOf(LuaValue.varargsOf(searchPreload, new Builtin(library.state(), null, this::searchFiles))));
        library.alias("loaders", "searchers");
        library.add("searchpath", args -> search(args.text(1), args.text(2), args.text(3, "."), args.text(4, "/")));
        library.add(
                "loadlib",
                args -> LuaValue.varargsOf(NIL, LuaText.of("C libraries cannot be loaded"), LuaText.of("absent")));
        library.add("seeall", PackageLibrary::seeAll);
        globals.add("require", this::require);
        globals.add("module", this::module);
    }

    private String defaultPath() {
        String standard = "./?.lua;./?/init.lua";
        return Stream.of("LUA_PATH_5_2", "LUA_PATH")
                .map(variable -> surroundings
                        .shell()
                        .map(shell -> shell.variable(variable))
                        .orElse(null))
                .filter(Objects::nonNull)
                .findFirst()
                .map(path -> path.replace(";;", ";" + standard + ";"))
                .orElse(standard);
    }

    private Varargs require(Arguments args) {
        LuaString name = args.string(1);
        LuaValue known = args.evaluate(frame -> Operations.index(frame, loaded, name));
        if (Values.isTruthy(known)) {
            return known;
        }
        Varargs found = findLoader(args, name);
        LuaValue module = args.state()
                .call(found.arg1(), LuaValue.varargsOf(name, found.arg(2)))
                .arg1();
        if (!module.isnil() || loaded.rawget(name).isnil()) {
            args.evaluate(frame -> Operations.assign(frame, loaded, name, module.isnil() ? LuaValue.TRUE : module));
        }
        return args.evaluate(frame -> Operations.index(frame, loaded, name));
    }

    private Varargs findLoader(Arguments args, LuaString name) {
        if (!(library.table().rawget("searchers") instanceof Table searchers)) {
            throw args.error("'package.searchers' must be a table");
        }
        StringBuilder tried = new StringBuilder();
        for (int i = 1; !searchers.rawget(i).isnil(); i++) {
            Varargs found = args.state().call(searchers.rawget(i), name);
            if (found.arg1().isfunction()) {
                return found;
            }
            tried.append(Values.isText(found.arg1()) ? LuaText.decode(Values.toText(found.arg1())) : "");
        }
        throw args.error("module '" + LuaText.decode(name) + "' not found:" + tried);
    }

    private Varargs searchPreload(Arguments args) {
        LuaValue loader = args.evaluate(frame -> Operations.index(frame, preload, args.string(1)));
        return loader.isnil() ? LuaText.of("\n\tno field package.preload['" + args.text(1) + "']") : loader;
    }

    private Varargs searchFiles(Arguments args) {
        LuaValue path = library.table().rawget("path");
        if (!Values.isText(path)) {
            throw args.error("'package.path' must be a string");
        }
        Varargs found = search(args.text(1), LuaText.decode(Values.toText(path)), ".", "/");
        if (found.arg1().isnil()) {
            return found.arg(2);
        }
        String file = LuaText.decode(found.arg1().checkstring());
        try {
            return LuaValue.varargsOf(new LoadFunctions(surroundings).loadFile(args, file, "bt"), found.arg1());
        } catch (ScriptError e) {
            throw args.error(
                    "error loading module '" + args.text(1) + "' from file '" + file + "':\n\t" + e.getMessage());
        }
    }

    private Varargs search(String name, String path, String separator, String replacement) {
        StringBuilder tried = new StringBuilder();
        for (String pattern : path.split(";", -1)) {
            if (pattern.isEmpty()) {
                continue;
            }
            String file = pattern.replace("?", separator.isEmpty() ? name : name.replace(separator, replacement));
            try {
                surroundings.open(file, Set.of(StandardOpenOption.READ)).close();
                return LuaText.of(file);
            } catch (IOException e) {
                tried.append("\n\tno file '").append(file).append('\'');
            }
        }
        return LuaValue.varargsOf(NIL, LuaText.of(tried.toString()));
    }

    private static Varargs seeAll(Arguments args) {
        Table metatable = Objects.requireNonNullElseGet(args.table(1).metatable(), Table::new);
        metatable.rawset(Metamethod.INDEX.key(), args.state().globals());
        args.table(1).setMetatable(metatable);
        return LuaValue.NONE;
    }

    /** Lua 5.1's way to make a module: a global table that becomes the caller's environment. */
    private Varargs module(Arguments args) {
        String name = args.text(1);
        Table module = loaded.rawget(name) instanceof Table known ? known : globalTable(args, name);
        loaded.rawset(name, module);
        if (module.rawget("_NAME").isnil()) {
            module.rawset("_M", module);
            module.rawset("_NAME", name);
            module.rawset("_PACKAGE", name.substring(0, name.lastIndexOf('.') + 1));
        }
        Frame caller = CallStack.caller(args.frame());
        if (caller == null || !(caller.function() instanceof Closure chunk)) {
            throw args.error("'module' not called from a Lua function");
        }
        if (!chunk.proto().code.upvalues.isEmpty()) {
            chunk.upvalues()[0].set(module);
        }
        for (int i = 2; i <= args.count(); i++) {
            if (args.get(i).isfunction()) {
                args.state().call(args.get(i), module);
            }
        }
        return module;
    }

    private static Table globalTable(Arguments args, String name) {
        Table table = args.state().globals();
        for (String part : name.split("\\.", -1)) {
            if (table.rawget(part).isnil()) {
                table.rawset(part, new Table());
            }
            if (!(table.rawget(part) instanceof Table inner)) {
                throw args.error("name conflict for module '" + name + "'");
            }
            table = inner;
        }
        return table;
    }
}
