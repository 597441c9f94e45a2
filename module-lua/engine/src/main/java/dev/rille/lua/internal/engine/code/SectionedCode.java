package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Statement;
import dev.rille.lua.internal.engine.syntax.Variable;
import dev.rille.lua.internal.engine.value.InternalValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A chunk's code in which each top-level statement can run alone. The top-level locals are all in boxes, which whoever
 * runs a section puts into the first registers. The statements of a {@code do} block count as top-level ones.
 */
public final class SectionedCode {
    /** What a section returns when it has come to its end, and not to a {@code return}. */
    public static final LuaValue GOES_ON = new InternalValue() {};

    public final FunctionCode code;
    public final List<Section> sections = new ArrayList<>();

    private final Emitter emitter;
    private final StatementGenerator statements;
    private final ExpressionGenerator expressions;
    private List<Variable> inScope = List.of();

    /** One statement. Its variables are those in scope and those that it declares, in the order of their registers. */
    public record Section(Statement statement, int pc, List<Variable> variables) {}

    /** The names and targets are those of {@link FunctionCode#of}. */
    public SectionedCode(
            Expression.Function chunk, UnaryOperator<LuaString> names, UnaryOperator<LuaString> globalTargets) {
        emitter = new Emitter(names, globalTargets);
        statements = new StatementGenerator(emitter);
        expressions = new ExpressionGenerator(emitter);
        // The debug library can hand out the chunk's function. A call of that has no boxes, so it does nothing.
        emitter.emit(Op.RETURN, 0, 0, 0);
        block(chunk.body());
        code = statements.finish(chunk, null);
    }

    private void block(List<Statement> body) {
        List<Variable> outer = inScope;
        boolean hasLabel = body.stream().anyMatch(Statement.Mark.class::isInstance);
        for (int i = 0; i < body.size(); i++) {
            Statement statement = body.get(i);
            if (hasLabel && mayJump(statement)) {
                section(new Statement.Block(body.subList(i, body.size()), statement.line()));
                break;
            }
            if (statement instanceof Statement.Block inner) {
                block(inner.body());
            } else {
                section(statement);
            }
        }
        emitter.leaveScope(outer.size());
        inScope = outer;
    }

    private static boolean mayJump(Statement statement) {
        return !(statement instanceof Statement.Declare
                || statement instanceof Statement.DeclareFunction
                || statement instanceof Statement.Assign
                || statement instanceof Statement.Invoke);
    }

    private void section(Statement statement) {
        int pc = emitter.instructions.size();
        emitter.line = statement.line();
        if (statement instanceof Statement.Declare declaration) {
            reserve(declaration.variables());
            store(declaration.values(), declaration.variables().size());
            emitter.assignRegisters(declaration.variables());
        } else if (statement instanceof Statement.DeclareFunction declaration) {
            reserve(List.of(declaration.variable()));
            emitter.assignRegisters(List.of(declaration.variable()));
            store(List.of(declaration.function()), 1);
        } else {
            statements.statement(statement);
        }
        emitter.emit(Op.RETURN, emitter.constant(GOES_ON), 1, 0);
        sections.add(new Section(statement, pc, inScope));
    }

    private void reserve(List<Variable> variables) {
        for (Variable variable : variables) {
            variable.capture();
            emitter.reserve();
        }
        inScope = Stream.concat(inScope.stream(), variables.stream()).toList();
    }

    /** Sets the topmost boxes. */
    private void store(List<Expression> values, int count) {
        int first = emitter.top;
        expressions.pushAdjusted(values, count);
        for (int i = 0; i < count; i++) {
            emitter.emit(Op.SET_BOX, first - count + i, first + i, 0);
        }
        emitter.top = first;
    }
}
