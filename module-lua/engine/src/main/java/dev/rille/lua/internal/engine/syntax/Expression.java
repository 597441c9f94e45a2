package dev.rille.lua.internal.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** An expression. Lines are those that Lua would name in an error. */
public sealed interface Expression {
    /** Tells whether it can give any number of values at the end of a list. */
    default boolean isOpen() {
        return this instanceof Call || this instanceof Dots;
    }

    record Constant(LuaValue value) implements Expression {}

    record Dots() implements Expression {}

    record Local(Variable variable) implements Expression {}

    record Outer(int index, LuaString name) implements Expression {}

    /** A global is a field of {@code _ENV}. */
    record Index(Expression object, Expression key, int line) implements Expression {}

    /** With a method's name, the function is that field of the target. */
    record Call(Expression target, @Nullable LuaString method, List<Expression> arguments, int line, int methodLine)
            implements Expression {}

    record Parenthesised(Expression inner) implements Expression {}

    record Unary(Operator operator, Expression operand, int line) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right, int line) implements Expression {}

    record Constructor(List<Field> fields, int line, int lastLine) implements Expression {}

    /** An item of the list has no key. */
    record Field(@Nullable Expression key, Expression value, int line) {}

    /**
     * A function, or a whole chunk.
     *
     * @param line 0 for a chunk
     */
    record Function(
            List<Variable> parameters,
            boolean hasDots,
            List<Capture> captures,
            List<Statement> body,
            int line,
            int lastLine,
            Span span)
            implements Expression {}

    /** An upvalue: a local of the enclosing function, or else that function's upvalue at an index. */
    record Capture(LuaString name, @Nullable Variable local, int index) {}

    /** Where a function's text is in the source, from its opening parenthesis to its end. */
    record Span(int start, int end, int line, boolean method) {}
}
