package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Expression.*;
import dev.rille.lua.internal.engine.syntax.Statement;
import dev.rille.lua.internal.engine.value.FieldSite;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.luaj.vm2.LuaString;

/** Generates assignments: the targets' tables and keys, then the values, then the stores from right to left. */
final class AssignmentGenerator {
    private final Emitter code;
    private final ExpressionGenerator expressions;
    private final Operands operands;

    AssignmentGenerator(Emitter code, ExpressionGenerator expressions) {
        this.code = code;
        this.expressions = expressions;
        this.operands = expressions.operands;
    }

    void generate(Statement.Assign assignment) {
        List<Expression> targets = assignment.targets();
        List<Expression> values = assignment.values();
        boolean single = targets.size() == 1 && values.size() == 1;
        if (single && targets.get(0) instanceof Local local && !local.variable().isCaptured()) {
            expressions.assign(values.get(0), code.register(local.variable()));
            return;
        }
        int mark = code.top;
        List<IntConsumer> stores =
                targets.stream().map(target -> prepare(target, targets)).toList();
        int first = code.top;
        if (single) {
            first = operands.of(values.get(0));
        } else {
            expressions.pushAdjusted(values, targets.size());
        }
        code.line = assignment.line();
        for (int i = stores.size() - 1; i >= 0; i--) {
            stores.get(i).accept(first + i);
        }
        code.top = mark;
    }

    /** Evaluates what a target needs, and returns what stores an operand in it. */
    private IntConsumer prepare(Expression target, List<Expression> allTargets) {
        if (target instanceof Local local) {
            return value -> code.emit(
                    local.variable().isCaptured() ? Op.SET_BOX : Op.MOVE, code.register(local.variable()), value, 0);
        }
        if (target instanceof Outer outer) {
            return value -> code.emit(Op.SET_UPVALUE, outer.index(), value, 0);
        }
        Index index = (Index) target;
        IntSupplier table =
                isAssigned(index.object(), allTargets) ? copy(index.object()) : operands.tableLater(index.object());
        LuaString name = Operands.stringConstant(index.key());
        if (name != null) {
            FieldSite site = code.site(ValueOrigin.isGlobal(index) ? code.globalTargets.apply(name) : name);
            return value -> {
                Instruction set = code.emit(Op.SET_FIELD, table.getAsInt(), 0, value);
                set.operand = site;
                set.firstOrigin = ValueOrigin.of(index.object());
            };
        }
        IntSupplier key = isAssigned(index.key(), allTargets) ? copy(index.key()) : operands.later(index.key());
        return value -> code.emit(Op.SET_INDEX, table.getAsInt(), key.getAsInt(), value).firstOrigin =
                ValueOrigin.of(index.object());
    }

    /** In {@code t[i], i = 1, 2} the key is the old {@code i}. */
    private static boolean isAssigned(Expression part, List<Expression> targets) {
        Expression bare = Operands.bare(part);
        return (bare instanceof Local || bare instanceof Outer) && targets.contains(bare);
    }

    private IntSupplier copy(Expression expression) {
        int register = expressions.push(expression);
        return () -> register;
    }
}
