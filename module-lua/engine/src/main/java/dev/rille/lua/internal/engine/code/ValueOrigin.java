package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Expression.*;
import dev.rille.lua.internal.engine.syntax.Operator;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/**
 * Where a value came from, as errors and tracebacks say it.
 *
 * @param kind such as "local", "global" or "method"
 */
public record ValueOrigin(String kind, LuaString name) {
    private static final LuaString UNKNOWN = LuaText.of("?");
    static final LuaString ENVIRONMENT = LuaText.of("_ENV");

    static @Nullable ValueOrigin of(Expression expression) {
        if (expression instanceof Parenthesised parenthesised) {
            return of(parenthesised.inner());
        }
        if (expression instanceof Expression.Binary binary
                && binary.operator().isLogical()
                && binary.left() instanceof Expression.Constant left) {
            boolean givesRight = Values.isTruthy(left.value()) == (binary.operator() == Operator.AND);
            return givesRight ? of(binary.right()) : null;
        }
        if (expression instanceof Local local) {
            return new ValueOrigin("local", local.variable().name());
        }
        if (expression instanceof Outer outer) {
            return new ValueOrigin("upvalue", outer.name());
        }
        if (expression instanceof Index index) {
            LuaString key = Operands.stringConstant(index.key());
            return new ValueOrigin(isGlobal(index) ? "global" : "field", key == null ? UNKNOWN : key);
        }
        LuaString constant = Operands.stringConstant(expression);
        return constant == null ? null : new ValueOrigin("constant", constant);
    }

    static boolean isGlobal(Index index) {
        return (index.object() instanceof Outer outer && outer.name().raweq(ENVIRONMENT))
                || (index.object() instanceof Local local
                        && local.variable().name().raweq(ENVIRONMENT));
    }

    @Override
    public String toString() {
        return kind + " '" + LuaText.decode(name) + "'";
    }
}
