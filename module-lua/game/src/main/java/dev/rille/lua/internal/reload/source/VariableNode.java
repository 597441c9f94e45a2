package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.value.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A local variable in one version of a file. */
public final class VariableNode {
    public final String name;
    public VariableId id = new VariableId();
    /** Whether the version before had no such variable. */
    public boolean isNew = true;

    /** The tokens around each use, by which it is recognised under another name. */
    final Bag uses = new Bag();

    @Nullable
    Expression initialValue;

    boolean isAssigned;

    VariableNode(String name) {
        this.name = name;
    }

    /** What it would hold in a call that has returned, if the source alone tells that. */
    public @Nullable LuaValue knownValue() {
        boolean mayHaveChanged = isAssigned || initialValue instanceof Expression.Constructor;
        return initialValue == null || (mayHaveChanged && !isNew) ? null : literal(initialValue);
    }

    private static @Nullable LuaValue literal(Expression expression) {
        if (!(expression instanceof Expression.Constructor constructor)) {
            return expression instanceof Expression.Constant constant ? constant.value() : null;
        }
        Table table = new Table();
        int items = 0;
        for (Expression.Field field : constructor.fields()) {
            LuaValue key = field.key() == null ? LuaValue.valueOf(++items) : literal(field.key());
            LuaValue value = literal(field.value());
            if (key == null || value == null || !key.isvalidkey()) {
                return null;
            }
            table.put(key, value);
        }
        return table;
    }
}
