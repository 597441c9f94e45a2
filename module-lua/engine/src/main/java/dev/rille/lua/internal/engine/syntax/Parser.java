package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.syntax.Statement.*;
import dev.rille.lua.internal.engine.value.LuaText;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaValue;

/** Reads functions and statements, and resolves names and labels as it goes. */
public final class Parser {
    /** Lua counts a loop's own state against the limit of locals. */
    private static final int HIDDEN_LOOP_VARIABLES = 3;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private Scope scope;
    private int nesting = 1;

    private Parser(byte[] source, int firstLine) {
        tokens = new Tokens(new Lexer(source, firstLine));
        expressions = new ExpressionParser(tokens, this);
        scope = new Scope(tokens, null, 0);
    }

    public static Expression.Function chunk(byte[] source) {
        Parser parser = new Parser(source, 1);
        parser.presetUpvalues(List.of("_ENV"));
        parser.scope.hasDots = true;
        List<Statement> body = parser.statements();
        int lastLine = parser.tokens.lastLine();
        parser.tokens.expect(Token.EOF);
        parser.scope.leaveBlock();
        return new Expression.Function(
                List.of(),
                true,
                parser.scope.captures,
                body,
                0,
                lastLine,
                new Expression.Span(0, source.length, 1, false));
    }

    /** Reads the text of one function, cut from a chunk by its span, that has these upvalues. */
    public static Expression.Function excerpt(
            byte[] text, int firstLine, boolean method, int line, List<String> upvalues) {
        Parser parser = new Parser(text, firstLine);
        parser.presetUpvalues(upvalues);
        return parser.functionInScope(method, line);
    }

    private void presetUpvalues(List<String> names) {
        names.forEach(name -> scope.captures.add(new Expression.Capture(tokens.shared(name), null, 0)));
    }

    Scope scope() {
        return scope;
    }

    void descend() {
        if (++nesting > Tokens.MAX_NESTING) {
            throw scope.limitError("C levels", Tokens.MAX_NESTING);
        }
    }

    void ascend() {
        nesting--;
    }

    Expression.Function function(boolean method, int line) {
        Scope outer = scope;
        scope = new Scope(tokens, outer, line);
        Expression.Function function = functionInScope(method, line);
        scope = outer;
        return function;
    }

    private Expression.Function functionInScope(boolean method, int line) {
        Lexeme opening = tokens.expect(Token.OPEN_PAREN);
        List<Variable> parameters = new ArrayList<>();
        if (method) {
            parameters.add(scope.newVariable(tokens.shared("self"), 0));
        }
        boolean more = !tokens.at(Token.CLOSE_PAREN);
        while (more) {
            if (tokens.at(Token.NAME)) {
                parameters.add(scope.newVariable(tokens.name(), parameters.size()));
            } else if (tokens.accept(Token.DOTS)) {
                scope.hasDots = true;
            } else {
                throw tokens.error("<name> or '...' expected");
            }
            more = !scope.hasDots && tokens.accept(Token.COMMA);
        }
        scope.show(parameters);
        tokens.expect(Token.CLOSE_PAREN);
        List<Statement> body = statements();
        tokens.expectClosing(Token.END, Token.FUNCTION, line);
        scope.leaveBlock();
        Expression.Span span =
                new Expression.Span(opening.start(), tokens.previous().end(), opening.line(), method);
        return new Expression.Function(parameters, scope.hasDots, scope.captures, body, line, tokens.lastLine(), span);
    }

    private List<Statement> statements() {
        List<Statement> body = new ArrayList<>();
        boolean returned = false;
        while (!returned && !tokens.atBlockEnd()) {
            returned = tokens.at(Token.RETURN);
            statement(body);
        }
        return body;
    }

    private List<Statement> block(boolean loop, List<Variable> variables) {
        scope.enterBlock(loop);
        scope.show(variables);
        scope.enterBlock(false);
        List<Statement> body = statements();
        scope.leaveBlock();
        scope.leaveBlock();
        return body;
    }

    private List<Statement> doBlock(Token opening, int line, List<Variable> variables) {
        tokens.expect(Token.DO);
        List<Statement> body = block(opening != Token.DO, variables);
        tokens.expectClosing(Token.END, opening, line);
        return body;
    }

    private void statement(List<Statement> body) {
        int line = tokens.line();
        descend();
        if (tokens.accept(Token.DOUBLE_COLON)) {
            label(body, line);
        } else if (!tokens.accept(Token.SEMICOLON)) {
            body.add(
                    switch (tokens.current().token()) {
                        case IF -> ifStatement(line);
                        case WHILE -> new While(afterKeyword(), doBlock(Token.WHILE, line, List.of()), line);
                        case DO -> new Block(doBlock(Token.DO, line, List.of()), line);
                        case FOR -> forStatement(line);
                        case REPEAT -> repeat(line);
                        case FUNCTION -> functionStatement(line);
                        case LOCAL -> local();
                        case RETURN -> returnStatement();
                        case BREAK, GOTO -> jump(line);
                        default -> callOrAssignment();
                    });
        }
        ascend();
    }

    private Expression afterKeyword() {
        tokens.take();
        return expressions.expression();
    }

    private void label(List<Statement> body, int line) {
        String name = LuaText.decode(tokens.name());
        body.add(new Mark(scope.declareLabel(name, line), line));
        tokens.expect(Token.DOUBLE_COLON);
        while (tokens.at(Token.SEMICOLON) || tokens.at(Token.DOUBLE_COLON)) {
            statement(body);
        }
        scope.settleLabel(name, tokens.atBlockEnd() && !tokens.at(Token.UNTIL));
    }

    private Statement jump(int line) {
        if (tokens.take().token() == Token.GOTO) {
            return new Goto(scope.jumpTo(LuaText.decode(tokens.name()), line), line);
        }
        scope.jumpTo("break", line);
        return new Break(line);
    }

    private Statement ifStatement(int line) {
        List<Branch> branches = new ArrayList<>();
        do {
            Expression condition = afterKeyword();
            int conditionLine = tokens.lastLine();
            int thenLine = tokens.expect(Token.THEN).line();
            branches.add(new Branch(condition, block(false, List.of()), conditionLine, thenLine));
        } while (tokens.at(Token.ELSEIF));
        List<Statement> otherwise = tokens.accept(Token.ELSE) ? block(false, List.of()) : List.of();
        tokens.expectClosing(Token.END, Token.IF, line);
        return new If(branches, otherwise, line);
    }

    private Statement repeat(int line) {
        tokens.take();
        scope.enterBlock(true);
        List<Statement> body = statements();
        tokens.expectClosing(Token.UNTIL, Token.REPEAT, line);
        Expression condition = expressions.expression();
        scope.leaveBlock();
        return new Repeat(body, condition, tokens.lastLine());
    }

    private List<Variable> variables(int hidden) {
        List<Variable> variables = new ArrayList<>();
        do {
            variables.add(scope.newVariable(tokens.name(), hidden + variables.size()));
        } while (tokens.accept(Token.COMMA));
        return variables;
    }

    private Statement forStatement(int line) {
        tokens.take();
        List<Variable> variables = variables(HIDDEN_LOOP_VARIABLES);
        if (variables.size() == 1 && tokens.accept(Token.ASSIGN)) {
            Expression start = expressions.expression();
            tokens.expect(Token.COMMA);
            Expression limit = expressions.expression();
            Expression step =
                    tokens.accept(Token.COMMA) ? expressions.expression() : new Expression.Constant(LuaValue.ONE);
            int doLine = tokens.line();
            return new Count(
                    variables.get(0), List.of(start, limit, step), doBlock(Token.FOR, line, variables), doLine);
        }
        if (variables.size() == 1 && !tokens.at(Token.IN)) {
            throw tokens.error("'=' or 'in' expected");
        }
        tokens.expect(Token.IN);
        int valuesLine = tokens.line();
        return new Iterate(variables, expressions.list(), doBlock(Token.FOR, line, variables), valuesLine);
    }

    private Statement functionStatement(int line) {
        tokens.take();
        Expression target = expressions.variable();
        while (tokens.accept(Token.DOT)) {
            target = expressions.field(target);
        }
        boolean method = tokens.accept(Token.COLON);
        if (method) {
            target = expressions.field(target);
        }
        return new Assign(List.of(target), List.of(function(method, line)), line);
    }

    private Statement local() {
        tokens.take();
        if (tokens.accept(Token.FUNCTION)) {
            Variable variable = scope.newVariable(tokens.name(), 0);
            scope.show(List.of(variable));
            return new DeclareFunction(variable, function(false, tokens.line()), tokens.lastLine());
        }
        List<Variable> variables = variables(0);
        List<Expression> values = tokens.accept(Token.ASSIGN) ? expressions.list() : List.of();
        scope.show(variables);
        return new Declare(variables, values, tokens.lastLine());
    }

    private Statement returnStatement() {
        tokens.take();
        List<Expression> values = tokens.atBlockEnd() || tokens.at(Token.SEMICOLON) ? List.of() : expressions.list();
        int line = tokens.lastLine();
        tokens.accept(Token.SEMICOLON);
        return new Return(values, line);
    }

    private Statement callOrAssignment() {
        Expression first = expressions.suffixed();
        if (!tokens.at(Token.ASSIGN) && !tokens.at(Token.COMMA)) {
            if (first instanceof Expression.Call call) {
                return new Invoke(call, call.line());
            }
            throw tokens.error("syntax error");
        }
        List<Expression> targets = new ArrayList<>(List.of(assignable(first)));
        while (tokens.accept(Token.COMMA)) {
            targets.add(assignable(expressions.suffixed()));
            if (targets.size() + nesting > Tokens.MAX_NESTING + 1) {
                throw scope.limitError("C levels", Tokens.MAX_NESTING);
            }
        }
        tokens.expect(Token.ASSIGN);
        return new Assign(targets, expressions.list(), tokens.lastLine());
    }

    private Expression assignable(Expression target) {
        if (target instanceof Expression.Call || target instanceof Expression.Parenthesised) {
            throw tokens.error("syntax error");
        }
        return target;
    }
}
