package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.LuaState;

/** Opens all libraries, with what Debian's build keeps from Lua 5.1, and 5.3's {@code utf8}. */
public final class StandardLibrary {
    private final LuaState state;
    private final Table loaded = new Table();

    private StandardLibrary(LuaState state) {
        this.state = state;
    }

    public static IoLibrary open(LuaState state, Surroundings surroundings) {
        return new StandardLibrary(state).openAll(surroundings);
    }

    private IoLibrary openAll(Surroundings surroundings) {
        Library globals = new Library(state, "", state.globals());
        register("_G", state.globals());
        IoLibrary io = new IoLibrary(library("io"), surroundings);
        BaseLibrary.open(globals, io);
        new LoadFunctions(surroundings).open(globals);
        Table preload = new Table();
        new PackageLibrary(library("package"), loaded, preload, surroundings).open(globals);
        CoroutineLibrary.open(library("coroutine"));
        StringLibrary.open(library("string"));
        TableLibrary.open(library("table"), globals);
        MathLibrary.open(library("math"));
        BitLibrary.open(library("bit32"));
        OsLibrary.open(library("os"), surroundings, io);
        Utf8Library.open(library("utf8"));
        DebugLibrary.open(library("debug"), registry(preload), io);
        return io;
    }

    private Table registry(Table preload) {
        Table registry = new Table();
        registry.rawset(1, state.mainThread());
        registry.rawset(2, state.globals());
        registry.rawset("_LOADED", loaded);
        registry.rawset("_PRELOAD", preload);
        return registry;
    }

    private Library library(String name) {
        Table table = new Table();
        register(name, table);
        return new Library(state, name + ".", table);
    }

    private void register(String name, Table table) {
        state.globals().rawset(name, table);
        loaded.rawset(name, table);
    }
}
