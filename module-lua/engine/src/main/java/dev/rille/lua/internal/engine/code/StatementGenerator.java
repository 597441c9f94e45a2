package dev.rille.lua.internal.engine.code;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Statement;
import dev.rille.lua.internal.engine.syntax.Statement.*;
import dev.rille.lua.internal.engine.syntax.Variable;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Generates one function's statements. */
final class StatementGenerator {
    private static final List<LuaString> COUNT_STATE =
            List.of(LuaText.of("(for index)"), LuaText.of("(for limit)"), LuaText.of("(for step)"));
    private static final List<LuaString> ITERATE_STATE =
            List.of(LuaText.of("(for generator)"), LuaText.of("(for state)"), LuaText.of("(for control)"));

    private final Emitter code;
    private final ExpressionGenerator expressions;
    private final Deque<Emitter.Target> loopEnds = new ArrayDeque<>();
    private final Map<Place, Emitter.Target> labels = new HashMap<>();

    StatementGenerator(Emitter code) {
        this.code = code;
        expressions = new ExpressionGenerator(code);
    }

    FunctionCode function(Expression.Function function, @Nullable Emitter enclosing) {
        code.line = function.body().isEmpty()
                ? function.lastLine()
                : function.body().get(0).line();
        function.parameters().forEach(parameter -> code.reserve());
        code.declare(function.parameters());
        function.body().forEach(this::statement);
        return finish(function, enclosing);
    }

    FunctionCode finish(Expression.Function function, @Nullable Emitter enclosing) {
        code.line = function.lastLine();
        code.emit(Op.RETURN, 0, 0, 0);
        code.leaveScope(0);
        List<FunctionCode.UpvalueSource> upvalues = new ArrayList<>();
        for (Expression.Capture capture : function.captures()) {
            Variable local = capture.local();
            int index =
                    local == null ? capture.index() : requireNonNull(enclosing).register(local);
            upvalues.add(new FunctionCode.UpvalueSource(capture.name(), local != null, index));
        }
        return new FunctionCode(function, upvalues, code);
    }

    private void block(List<Statement> body) {
        int mark = code.top;
        body.forEach(this::statement);
        code.leaveScope(mark);
    }

    void statement(Statement statement) {
        code.line = statement.line();
        if (statement instanceof Assign assignment) {
            new AssignmentGenerator(code, expressions).generate(assignment);
        } else if (statement instanceof Invoke invocation) {
            expressions.pushResults(invocation.call(), 0);
        } else if (statement instanceof Declare declaration) {
            expressions.pushAdjusted(
                    declaration.values(), declaration.variables().size());
            code.declare(declaration.variables());
        } else if (statement instanceof DeclareFunction declaration) {
            declareFunction(declaration);
        } else if (statement instanceof If choice) {
            choose(choice);
        } else if (statement instanceof Return exit) {
            returnValues(exit.values());
        } else if (statement instanceof Block block) {
            block(block.body());
        } else if (statement instanceof Break) {
            code.jump(loopEnds.element());
        } else if (statement instanceof Mark mark) {
            code.place(label(mark.place()));
        } else if (statement instanceof Goto jump) {
            code.jump(label(jump.place()));
        } else {
            loop(statement);
        }
    }

    private Emitter.Target label(Place place) {
        return labels.computeIfAbsent(place.resolved(), first -> new Emitter.Target());
    }

    private void declareFunction(DeclareFunction declaration) {
        Variable variable = declaration.variable();
        if (!variable.isCaptured()) {
            expressions.push(declaration.function());
            code.declare(List.of(variable));
            return;
        }
        int register = expressions.push(new Expression.Constant(LuaValue.NIL));
        code.declare(List.of(variable));
        code.emit(Op.SET_BOX, register, expressions.push(declaration.function()), 0);
        code.top = register + 1;
    }

    private void choose(If choice) {
        Emitter.Target done = new Emitter.Target();
        for (int i = 0; i < choice.branches().size(); i++) {
            Branch branch = choice.branches().get(i);
            Emitter.Target next = new Emitter.Target();
            code.line = branch.line();
            int start = code.instructions.size();
            expressions.jumpIf(branch.condition(), false, next);
            if (code.instructions.size() > start) {
                code.moveLastTestTo(branch.thenLine());
            }
            block(branch.body());
            if (i + 1 < choice.branches().size() || !choice.otherwise().isEmpty()) {
                code.jump(done);
            }
            code.place(next);
        }
        block(choice.otherwise());
        code.place(done);
    }

    private void returnValues(List<Expression> values) {
        int mark = code.top;
        if (values.size() == 1 && values.get(0) instanceof Expression.Call call) {
            expressions.call(Op.TAIL_CALL, call, Instruction.OPEN);
        } else if (values.size() == 1 && !values.get(0).isOpen()) {
            code.emit(Op.RETURN, expressions.operands.of(values.get(0)), 1, 0);
        } else {
            boolean open = expressions.pushOpen(values);
            code.emit(Op.RETURN, mark, values.size(), 0).flag = open;
        }
        code.top = mark;
    }

    private void loop(Statement loop) {
        int base = code.top;
        Emitter.Target start = new Emitter.Target();
        Emitter.Target end = new Emitter.Target();
        loopEnds.push(end);
        if (loop instanceof While whileLoop) {
            code.place(start);
            expressions.jumpIf(whileLoop.condition(), false, end);
            block(whileLoop.body());
            code.jump(start);
        } else if (loop instanceof Repeat repeat) {
            code.place(start);
            repeat.body().forEach(this::statement);
            code.line = repeat.line();
            expressions.jumpIf(repeat.condition(), false, start);
        } else if (loop instanceof Count count) {
            count(count, start, end);
        } else {
            iterate((Iterate) loop, start);
        }
        code.leaveScope(base);
        code.place(loopEnds.pop());
    }

    private void count(Count loop, Emitter.Target start, Emitter.Target end) {
        int base = code.top;
        loop.range().forEach(expressions::push);
        int sign = 0;
        if (loop.range().get(2) instanceof Expression.Constant step && Numbers.isNumber(step.value())) {
            sign = step.value().todouble() > 0 ? 1 : -1;
        }
        code.line = loop.line();
        code.nameTopmost(COUNT_STATE);
        code.emitJump(Op.COUNT_START, base, 0, sign, end);
        loopBody(List.of(loop.variable()), loop.body(), start);
        code.line = loop.line();
        code.emitJump(Op.COUNT_NEXT, base, 0, sign, start);
    }

    private void iterate(Iterate loop, Emitter.Target start) {
        int base = code.top;
        Emitter.Target next = new Emitter.Target();
        expressions.pushAdjusted(loop.values(), 3);
        code.nameTopmost(ITERATE_STATE);
        code.emitJump(Op.ITERATE_START, base, 0, 0, next);
        code.reserve();
        loopBody(loop.variables(), loop.body(), start);
        code.place(next);
        code.line = loop.line();
        code.emitJump(Op.ITERATE_NEXT, base, 0, loop.variables().size(), start);
    }

    private void loopBody(List<Variable> variables, List<Statement> body, Emitter.Target start) {
        int mark = code.top;
        variables.forEach(variable -> code.reserve());
        code.place(start);
        code.declare(variables);
        block(body);
        code.leaveScope(mark);
    }
}
