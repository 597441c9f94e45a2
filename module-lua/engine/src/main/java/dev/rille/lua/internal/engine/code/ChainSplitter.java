package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts long chains such as {@code a + b + c} and {@code a.b():c()} into stages. Lua has no limit on their length, and
 * their trees lean left too deeply to be walked by recursion.
 */
final class ChainSplitter {
    private static final int LINKS_PER_STAGE = 32;

    private final IdentityHashMap<Expression, Integer> evaluated = new IdentityHashMap<>();

    /** The leading parts of an expression to evaluate before it, shortest first. Most expressions have none. */
    List<Expression> stages(Expression whole) {
        List<Expression> stages = new ArrayList<>();
        int links = 0;
        Expression part = Operands.bare(whole);
        while (!evaluated.containsKey(part)) {
            Expression head = head(part);
            if (head == null) {
                break;
            }
            if (links > 0 && links % LINKS_PER_STAGE == 0) {
                stages.add(part);
            }
            links++;
            part = Operands.bare(head);
        }
        Collections.reverse(stages);
        return stages;
    }

    private static @Nullable Expression head(Expression link) {
        if (link instanceof Expression.Binary binary) {
            return binary.operator() == Operator.CONCAT ? null : binary.left();
        }
        if (link instanceof Expression.Index index) {
            return index.object();
        }
        return link instanceof Expression.Call call ? call.target() : null;
    }

    void noteEvaluated(Expression stage, int register) {
        evaluated.put(stage, register);
    }

    /** Where the value of a stage is, or null for any other expression. */
    @Nullable
    Integer registerOf(Expression expression) {
        return evaluated.get(expression);
    }
}
