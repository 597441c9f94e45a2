package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Expression.*;
import dev.rille.lua.internal.engine.syntax.Operator;
import dev.rille.lua.internal.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Generates expressions. */
final class ExpressionGenerator {
    final Operands operands;
    private final Emitter code;
    private final ChainSplitter chains = new ChainSplitter();

    ExpressionGenerator(Emitter code) {
        this.code = code;
        operands = new Operands(code, this);
    }

    /** Evaluates into a new register, and returns that. */
    int push(Expression expression) {
        int register = code.reserve();
        for (Expression stage : chains.stages(expression)) {
            evaluate(stage, register);
            chains.noteEvaluated(stage, register);
            code.top = register + 1;
        }
        evaluate(Operands.bare(expression), register);
        code.top = register + 1;
        return register;
    }

    /** Evaluates into a local's register, which the expression may read. */
    void assign(Expression expression, int register) {
        int mark = code.top;
        Expression bare = Operands.bare(expression);
        boolean needsTheTop = bare.isOpen()
                || bare instanceof Constructor
                || (bare instanceof Binary binary && binary.operator().isLogical());
        if (needsTheTop) {
            code.emit(Op.MOVE, register, push(bare), 0);
        } else {
            evaluate(bare, register);
        }
        code.top = mark;
    }

    /** Pushes a list with its last value open if it can be, and tells whether it is. */
    boolean pushOpen(List<Expression> list) {
        boolean open = !list.isEmpty() && list.get(list.size() - 1).isOpen();
        list.subList(0, list.size() - (open ? 1 : 0)).forEach(this::push);
        if (open) {
            pushResults(list.get(list.size() - 1), Instruction.OPEN);
        }
        return open;
    }

    /** Pushes exactly {@code count} values of a list. */
    void pushAdjusted(List<Expression> list, int count) {
        int end = code.top + count;
        for (int i = 0; i < list.size(); i++) {
            if (i == list.size() - 1 && list.get(i).isOpen()) {
                pushResults(list.get(i), Math.max(0, count - i));
            } else {
                push(list.get(i));
            }
        }
        while (code.top < end) {
            push(new Constant(LuaValue.NIL));
        }
        code.top = end;
    }

    /** Pushes that many results of a call or of {@code ...}. */
    void pushResults(Expression open, int count) {
        int base = code.top;
        if (open instanceof Call call) {
            call(Op.CALL, call, count);
        } else {
            code.emit(Op.DOTS, base, 0, count);
        }
        code.top = base;
        for (int i = 0; i < Math.abs(count); i++) {
            code.reserve();
        }
    }

    void call(Op op, Call call, int results) {
        int base = code.top;
        LuaString method = call.method();
        if (method == null) {
            push(call.target());
        } else {
            int object = operands.of(call.target());
            code.top = base;
            code.reserve();
            code.line = call.methodLine();
            code.emit(Op.MOVE, code.reserve(), object, 0);
            Instruction find = code.emit(Op.GET_FIELD, base, base + 1, 0);
            find.operand = code.site(method);
            find.firstOrigin = ValueOrigin.of(call.target());
        }
        boolean open = pushOpen(call.arguments());
        code.line = call.line();
        Instruction instruction = code.emit(op, base, code.top - base - 1, results);
        instruction.flag = open;
        instruction.firstOrigin = method == null ? ValueOrigin.of(call.target()) : new ValueOrigin("method", method);
    }

    /** Calls, constructors, {@code and} and {@code or} need the target to be the topmost register. */
    private void evaluate(Expression expression, int target) {
        Integer evaluated = chains.registerOf(expression);
        if (evaluated != null) {
            code.emit(Op.MOVE, target, evaluated, 0);
        } else if (expression instanceof Local local) {
            code.emit(local.variable().isCaptured() ? Op.GET_BOX : Op.MOVE, target, code.register(local.variable()), 0);
        } else if (expression instanceof Constant constant) {
            code.emit(Op.MOVE, target, code.constant(constant.value()), 0);
        } else if (expression instanceof Outer outer) {
            code.emit(Op.GET_UPVALUE, target, outer.index(), 0);
        } else if (expression instanceof Index index) {
            index(index, target);
        } else if (expression instanceof Binary binary) {
            binary(binary, target);
        } else if (expression instanceof Unary unary) {
            unary(unary, target);
        } else if (expression instanceof Constructor constructor) {
            new ConstructorGenerator(code, this, constructor, target).generate();
        } else if (expression instanceof Expression.Function function) {
            code.inner.add(
                    new StatementGenerator(new Emitter(code.names, code.globalTargets)).function(function, code));
            code.line = function.lastLine();
            code.emit(Op.CLOSURE, target, code.inner.size() - 1, 0);
        } else {
            code.top = target;
            pushResults(expression, 1);
        }
    }

    private void index(Index index, int target) {
        IntSupplier table = operands.tableLater(index.object());
        LuaString name = Operands.stringConstant(index.key());
        int key = name == null ? operands.of(index.key()) : 0;
        code.line = ValueOrigin.isGlobal(index) ? index.line() : code.line;
        int object = table.getAsInt();
        code.line = index.line();
        Instruction get = code.emit(name == null ? Op.GET_INDEX : Op.GET_FIELD, target, object, key);
        get.operand = name == null ? null : code.site(name);
        get.firstOrigin = ValueOrigin.of(index.object());
    }

    private void unary(Unary unary, int target) {
        int operand = operands.of(unary.operand());
        code.line = unary.line();
        Op op =
                switch (unary.operator()) {
                    case NOT -> Op.NOT;
                    case NEGATE -> Op.UNM;
                    default -> Op.LEN;
                };
        code.emit(op, target, operand, operand).firstOrigin = ValueOrigin.of(unary.operand());
    }

    private void binary(Binary binary, int target) {
        switch (binary.operator()) {
            case AND, OR -> logical(binary, target);
            case CONCAT -> concatenate(binary, target);
            case ADD -> withOperands(Op.ADD, binary, target);
            case SUBTRACT -> withOperands(Op.SUB, binary, target);
            case MULTIPLY -> withOperands(Op.MUL, binary, target);
            case DIVIDE -> withOperands(Op.DIV, binary, target);
            case MODULO -> withOperands(Op.MOD, binary, target);
            case POWER -> withOperands(Op.POW, binary, target);
            default -> truthValue(binary, target);
        }
    }

    private Instruction withOperands(Op op, Binary binary, int target) {
        IntSupplier first = operands.later(binary.left());
        int right = operands.of(binary.right());
        int left = first.getAsInt();
        code.line = binary.line();
        boolean swapped = binary.operator() == Operator.GREATER || binary.operator() == Operator.GREATER_EQUAL;
        Instruction instruction = code.emit(op, target, swapped ? right : left, swapped ? left : right);
        instruction.firstOrigin = left < 0 ? null : ValueOrigin.of(binary.left());
        instruction.secondOrigin = right < 0 ? null : ValueOrigin.of(binary.right());
        return instruction;
    }

    private void logical(Binary binary, int target) {
        Emitter.Target done = new Emitter.Target();
        code.top = target;
        push(binary.left());
        test(target, binary.operator() == Operator.OR, done);
        code.top = target;
        push(binary.right());
        code.place(done);
    }

    private void test(int operand, boolean truth, Emitter.Target target) {
        Instruction test = code.emit(Op.TEST, 0, operand, 0);
        test.flag = truth;
        code.aim(test, target);
    }

    private void truthValue(Binary comparison, int target) {
        Emitter.Target holds = new Emitter.Target();
        Emitter.Target done = new Emitter.Target();
        jumpIf(comparison, true, holds);
        code.emit(Op.MOVE, target, code.constant(LuaValue.FALSE), 0);
        code.jump(done);
        code.place(holds);
        code.emit(Op.MOVE, target, code.constant(LuaValue.TRUE), 0);
        code.place(done);
    }

    private void concatenate(Binary first, int target) {
        List<Expression> parts = new ArrayList<>();
        Expression rest = first;
        int line = first.line();
        while (rest instanceof Binary binary && binary.operator() == Operator.CONCAT) {
            parts.add(binary.left());
            line = binary.line();
            rest = Operands.bare(binary.right());
        }
        parts.add(rest);
        int base = code.top;
        parts.forEach(this::push);
        code.line = line;
        Emitter.Target done = new Emitter.Target();
        if (parts.size() > 2) {
            code.emitJump(Op.CONCAT_ALL, target, base, code.top - 1, done);
        }
        for (int i = parts.size() - 2; i >= 0; i--) {
            Instruction pair = code.emit(Op.CONCAT, i == 0 ? target : base + i, base + i, base + i + 1);
            pair.firstOrigin = ValueOrigin.of(parts.get(i));
            pair.secondOrigin = ValueOrigin.of(parts.get(i + 1));
        }
        code.place(done);
    }

    /** Jumps if the expression's truth is {@code truth}, and otherwise goes on. */
    void jumpIf(Expression condition, boolean truth, Emitter.Target target) {
        int mark = code.top;
        Expression bare = Operands.bare(condition);
        if (bare instanceof Constant constant) {
            if (Values.isTruthy(constant.value()) == truth) {
                code.jump(target);
            }
        } else if (!chains.stages(bare).isEmpty()) {
            test(push(bare), truth, target);
        } else if (bare instanceof Unary unary && unary.operator() == Operator.NOT) {
            jumpIf(unary.operand(), !truth, target);
        } else if (bare instanceof Binary binary && binary.operator().isLogical()) {
            boolean decidingTruth = binary.operator() == Operator.OR;
            Emitter.Target decided = new Emitter.Target();
            jumpIf(binary.left(), decidingTruth, decidingTruth == truth ? target : decided);
            jumpIf(binary.right(), truth, target);
            code.place(decided);
        } else if (bare instanceof Binary binary && binary.operator().isComparison()) {
            Op op =
                    switch (binary.operator()) {
                        case LESS, GREATER -> Op.LT;
                        case LESS_EQUAL, GREATER_EQUAL -> Op.LE;
                        default -> Op.EQ;
                    };
            Instruction compare = withOperands(op, binary, 0);
            compare.flag = truth != (binary.operator() == Operator.NOT_EQUAL);
            code.aim(compare, target);
        } else {
            test(operands.of(bare), truth, target);
        }
        code.top = mark;
    }
}
