package dev.rille.lua.internal.data;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;

/** What JSON has and Lua lacks: null, and the difference between an empty object and an empty array. Each game has its own. */
public final class JsonMarks {
    private static final LuaString OBJECT_FIELD = LuaText.of("__json_object");

    private final Table objectMetatable = new Table();
    private final LuaValue nullValue;

    /** Not a table, so that a deep copy leaves it as it is. */
    private static final class Null extends LuaUserdata {
        Null(Table metatable) {
            super(new Object(), metatable);
        }
    }

    public JsonMarks(LuaState lua) {
        objectMetatable.rawset(OBJECT_FIELD, LuaValue.TRUE);
        Table ofNull = new Table();
        ofNull.rawset("__tostring", new Builtin(lua, null, args -> LuaText.of("null")));
        nullValue = new Null(ofNull);
    }

    public LuaValue nullValue() {
        return nullValue;
    }

    Table objectMetatable() {
        return objectMetatable;
    }

    /** A table that is encoded as an object even when it is empty. */
    public Table newObject() {
        Table object = new Table();
        object.setMetatable(objectMetatable);
        return object;
    }

    public static boolean isNull(LuaValue value) {
        return value instanceof Null;
    }

    public static boolean isObject(LuaValue value) {
        Table metatable = value instanceof Table table ? table.metatable() : null;
        return metatable != null && metatable.slot(OBJECT_FIELD) != null;
    }
}
