package dev.rille.lua.internal.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Its line is the one that Lua would name in an error. */
public sealed interface Statement {
    int line();

    record Declare(List<Variable> variables, List<Expression> values, int line) implements Statement {}

    record DeclareFunction(Variable variable, Expression.Function function, int line) implements Statement {}

    record Assign(List<Expression> targets, List<Expression> values, int line) implements Statement {}

    record Invoke(Expression.Call call, int line) implements Statement {}

    record Block(List<Statement> body, int line) implements Statement {}

    record If(List<Branch> branches, List<Statement> otherwise, int line) implements Statement {}

    record Branch(Expression condition, List<Statement> body, int line, int thenLine) {}

    record While(Expression condition, List<Statement> body, int line) implements Statement {}

    record Repeat(List<Statement> body, Expression condition, int line) implements Statement {}

    record Count(Variable variable, List<Expression> range, List<Statement> body, int line) implements Statement {}

    record Iterate(List<Variable> variables, List<Expression> values, List<Statement> body, int line)
            implements Statement {}

    record Return(List<Expression> values, int line) implements Statement {}

    record Break(int line) implements Statement {}

    record Mark(Place place, int line) implements Statement {}

    record Goto(Place place, int line) implements Statement {}

    /** What a label marks. A goto has a place of its own, which comes to stand for its label's. */
    final class Place {
        private @Nullable Place same;

        void standFor(Place label) {
            same = label;
        }

        public Place resolved() {
            return same == null ? this : same;
        }
    }
}
