package dev.rille.lua.internal.engine.code;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.value.Layout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.luaj.vm2.LuaString;

/** Generates one table constructor. */
final class ConstructorGenerator {
    /** Lua stores items in batches of this size, and an item wins over an equal computed key before its batch's end. */
    private static final int BATCH = 50;

    private final Emitter code;
    private final ExpressionGenerator expressions;
    private final List<Expression.Field> fields;
    private final Expression.Constructor constructor;
    private final int table;
    private final Map<LuaString, Integer> slots = new LinkedHashMap<>();
    private final List<Integer> waitingItems = new ArrayList<>();
    private int itemCount;
    private int storedItems;
    private boolean hasComputedKeys;

    ConstructorGenerator(Emitter code, ExpressionGenerator expressions, Expression.Constructor constructor, int table) {
        this.code = code;
        this.expressions = expressions;
        this.constructor = constructor;
        this.fields = constructor.fields();
        this.table = table;
    }

    void generate() {
        Expression.Field last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
        Expression open = last != null && last.key() == null && last.value().isOpen() ? last.value() : null;
        List<Expression.Field> closed = fields.subList(0, fields.size() - (open == null ? 0 : 1));
        closed.forEach(this::survey);
        Layout layout = Layout.template(slots.keySet());
        code.line = constructor.line();
        code.emit(Op.NEW_TABLE, table, itemCount, 0).operand = layout;
        for (Expression.Field field : closed) {
            if (!hasComputedKeys || waitingItems.size() == BATCH) {
                storeItems();
            }
            code.line = field.line();
            Expression key = field.key();
            if (key == null) {
                waitingItems.add(
                        hasComputedKeys ? expressions.push(field.value()) : expressions.operands.of(field.value()));
            } else {
                keyed(key, field, layout);
            }
        }
        storeItems();
        if (open != null) {
            expressions.pushResults(open, Instruction.OPEN);
            code.emit(Op.INIT_ITEM, table, itemCount + 1, table + 1).flag = true;
        }
        code.line = constructor.lastLine();
    }

    private void survey(Expression.Field field) {
        Expression key = field.key();
        LuaString name = key == null ? null : Operands.stringConstant(key);
        if (key == null) {
            itemCount++;
        } else if (name == null) {
            hasComputedKeys = true;
        } else {
            slots.putIfAbsent(code.names.apply(name), slots.size());
        }
    }

    private void storeItems() {
        waitingItems.forEach(item -> code.emit(Op.INIT_ITEM, table, ++storedItems, item));
        waitingItems.clear();
        code.top = table + 1;
    }

    private void keyed(Expression key, Expression.Field field, Layout layout) {
        int mark = code.top;
        LuaString name = Operands.stringConstant(key);
        if (name != null) {
            code.emit(Op.INIT_FIELD, table, requireNonNull(slots.get(name)), expressions.operands.of(field.value()))
                    .operand = layout;
        } else {
            IntSupplier computed = expressions.operands.later(key);
            int value = expressions.operands.of(field.value());
            code.line = field.line();
            code.emit(Op.SET_INDEX, table, computed.getAsInt(), value);
        }
        code.top = mark;
    }
}
