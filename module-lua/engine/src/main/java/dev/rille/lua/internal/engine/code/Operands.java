package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Expression.*;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Brings expressions to where an instruction can read them. It leaves temporaries reserved for its caller to free. */
final class Operands {
    private final Emitter code;
    private final ExpressionGenerator expressions;

    Operands(Emitter code, ExpressionGenerator expressions) {
        this.code = code;
        this.expressions = expressions;
    }

    static Expression bare(Expression expression) {
        Expression bare = expression;
        while (bare instanceof Parenthesised parenthesised) {
            bare = parenthesised.inner();
        }
        return bare;
    }

    static @Nullable LuaString stringConstant(Expression expression) {
        return bare(expression) instanceof Constant constant && constant.value() instanceof LuaString text
                ? text
                : null;
    }

    /** Evaluates now, unless the value is a constant or already in a register. */
    int of(Expression expression) {
        Expression bare = bare(expression);
        if (bare instanceof Constant constant) {
            return code.constant(constant.value());
        }
        if (bare instanceof Local local && !local.variable().isCaptured()) {
            return code.register(local.variable());
        }
        return expressions.push(bare);
    }

    /**
     * Evaluates now, except that a local is read when the supplier is asked. Lua reads locals that late, which shows in
     * {@code n + bump()}.
     */
    IntSupplier later(Expression expression) {
        if (bare(expression) instanceof Local) {
            return () -> of(expression);
        }
        int operand = of(expression);
        return () -> operand;
    }

    /** The same for a table that is indexed, which Lua also reads late when it is an upvalue. */
    IntSupplier tableLater(Expression expression) {
        return expression instanceof Outer ? () -> of(expression) : later(expression);
    }
}
