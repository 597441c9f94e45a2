package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.InternalValue;
import dev.rille.lua.internal.engine.value.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Hears what Lua is about to do to tables and to the boxes of locals. It may change their contents first. */
public interface Tracer {
    /** The key that stands for a table's metatable. */
    LuaValue METATABLE = new InternalValue() {};

    /** The key that stands for what a box holds. */
    LuaValue CONTENT = new InternalValue() {};

    /** Comes before each instruction. Returns false to hear nothing of it. */
    boolean step();

    void enter(Proto function);

    /** Comes after a table, a box or a closure was made. */
    void made(LuaValue object);

    /** The object is looked at in a way that no result depends on. */
    void visit(LuaValue object);

    void read(LuaValue object, LuaValue key);

    void readLength(Table table);

    void readAll(Table table);

    void write(LuaValue object, LuaValue key, LuaValue value, boolean fromChunk);

    /** Calls a builtin, or answers in its place. */
    @Nullable
    Varargs call(Builtin builtin, Arguments args);
}
