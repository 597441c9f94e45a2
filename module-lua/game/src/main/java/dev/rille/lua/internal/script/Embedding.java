package dev.rille.lua.internal.script;

import dev.rille.lua.internal.binding.JavaValues;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.error.GameException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The globals of a game, as the embedding program reaches them. A name may have dots, as in {@code game.score}. */
public final class Embedding {
    private final LuaState lua;
    private final JavaValues values;

    Embedding(LuaState lua, JavaValues values) {
        this.lua = lua;
        this.values = values;
    }

    public void set(String name, @Nullable Object value) {
        List<String> path = List.of(name.split("\\.", -1));
        values.evaluate(() -> {
            LuaValue table = lua.globals();
            for (String field : path.subList(0, path.size() - 1)) {
                if (table.rawget(LuaText.of(field)).isnil()) {
                    table.rawset(LuaText.of(field), new Table());
                }
                table = table.rawget(LuaText.of(field));
                if (!table.istable()) {
                    throw new GameException("cannot set " + name + ": " + field + " is a " + table.typename());
                }
            }
            table.rawset(LuaText.of(path.get(path.size() - 1)), values.toLua(name, value));
            return LuaValue.NONE;
        });
    }

    public @Nullable Object get(String name) {
        return values.evaluate(() -> {
            LuaValue value = lua.globals();
            for (String field : name.split("\\.", -1)) {
                value = value.istable() ? value.rawget(LuaText.of(field)) : LuaValue.NIL;
            }
            return value;
        });
    }

    public @Nullable Object eval(String code) {
        return values.evaluate(() -> lua.call(Console.compile(lua, code, "=eval")));
    }
}
