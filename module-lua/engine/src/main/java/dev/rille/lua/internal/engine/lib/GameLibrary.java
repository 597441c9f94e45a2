package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.EmptyUserdata;
import dev.rille.lua.internal.engine.vm.LuaState;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** What a game has beyond the standard library: the names that code for LuaJIT uses, and 5.3's {@code string.pack}. */
public final class GameLibrary {
    private final Library globals;
    private final Library table;
    private final Library bit;

    private GameLibrary(LuaState state) {
        globals = new Library(state, "", state.globals());
        table = existing("table");
        bit = new Library(state, "bit.", new Table());
    }

    /** The standard library must be open. */
    public static void open(LuaState state) {
        new GameLibrary(state).openAll();
    }

    private void openAll() {
        SignedBitLibrary.open(bit);
        globals.table().rawset("bit", bit.table());
        EnvironmentFunctions.open(globals, existing("debug"));
        globals.add("newproxy", GameLibrary::newProxy);
        TableExtras.open(table);
        existing("math").alias("mod", "fmod");
        Library string = existing("string");
        string.alias("gfind", "gmatch");
        StringPacking.open(string);
        // This searcher comes after the one for files, so that a game's own bit.lua wins.
        LuaValue searchers = existing("package").table().rawget("searchers");
        searchers.rawset(searchers.rawlen() + 1, new Builtin(globals.state(), null, args -> search(args.text(1))));
    }

    private Library existing(String name) {
        return new Library(globals.state(), name + ".", (Table) globals.table().rawget(name));
    }

    private LuaValue search(String module) {
        return switch (module) {
            case "bit" -> loader(args -> bit.table());
            case "table.new" -> loader(args -> table.add("new", TableExtras::create));
            case "table.clear" -> loader(args -> table.add("clear", TableExtras::clear));
            case "ffi" ->
                LuaText.of("\n\tRille has no FFI: use string.pack and string.unpack for binary data,"
                        + " tables for structs and arrays, and Java for native code");
            case "jit" -> LuaText.of("\n\tRille is not LuaJIT: it compiles hot code by itself, and has no settings");
            default -> LuaValue.NIL;
        };
    }

    private Builtin loader(Builtin.Body body) {
        return new Builtin(globals.state(), null, body);
    }

    private static Varargs newProxy(Arguments args) {
        LuaValue model = args.get(1);
        if (model.isnil() || model.isboolean()) {
            return new EmptyUserdata(args.state(), model.toboolean() ? new Table() : null);
        }
        Table shared = model instanceof EmptyUserdata ? args.state().metatableOf(model) : null;
        if (shared == null) {
            throw args.badArgument(1, "boolean or proxy expected");
        }
        return new EmptyUserdata(args.state(), shared);
    }
}
