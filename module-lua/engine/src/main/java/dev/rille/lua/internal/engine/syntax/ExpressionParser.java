package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.syntax.Expression.*;
import dev.rille.lua.internal.engine.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads expressions. */
final class ExpressionParser {
    private final Tokens tokens;
    private final Parser parser;
    private final LuaString environment;

    ExpressionParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
        environment = tokens.shared("_ENV");
    }

    List<Expression> list() {
        List<Expression> list = new ArrayList<>();
        do {
            list.add(expression());
        } while (tokens.accept(Token.COMMA));
        return list;
    }

    Expression expression() {
        return bindingTighterThan(0);
    }

    private Expression bindingTighterThan(int limit) {
        parser.descend();
        Operator unary = Operator.UNARY.get(tokens.current().token());
        Expression left = unary == null ? simple() : unary(unary, tokens.take().line());
        while (true) {
            Operator binary = Operator.BINARY.get(tokens.current().token());
            if (binary == null || binary.left <= limit) {
                parser.ascend();
                return left;
            }
            int line = tokens.take().line();
            Expression right = bindingTighterThan(binary.right);
            left = new Binary(binary, left, right, binary.isComparison() ? tokens.lastLine() : line);
        }
    }

    private Expression unary(Operator operator, int line) {
        Expression operand = bindingTighterThan(operator.right);
        if (operator == Operator.NEGATE && operand instanceof Constant constant && Numbers.isNumber(constant.value())) {
            return new Constant(Numbers.box(-constant.value().todouble()));
        }
        return new Unary(operator, operand, line);
    }

    private Expression simple() {
        return switch (tokens.current().token()) {
            case NUMBER, STRING -> new Constant(tokens.take().value());
            case NIL -> literal(LuaValue.NIL);
            case TRUE -> literal(LuaValue.TRUE);
            case FALSE -> literal(LuaValue.FALSE);
            case DOTS -> dots();
            case OPEN_BRACE -> constructor();
            case FUNCTION -> {
                tokens.take();
                yield parser.function(false, tokens.line());
            }
            default -> suffixed();
        };
    }

    private Expression literal(LuaValue value) {
        tokens.take();
        return new Constant(value);
    }

    private Expression dots() {
        if (!parser.scope().hasDots) {
            throw tokens.error("cannot use '...' outside a vararg function");
        }
        tokens.take();
        return new Dots();
    }

    Expression variable() {
        LuaString name = tokens.name();
        Expression resolved = parser.scope().resolve(name);
        if (resolved != null) {
            return resolved;
        }
        // Only a damaged dump of a function can lack its environment.
        Expression globals =
                Objects.requireNonNullElse(parser.scope().resolve(environment), new Constant(LuaValue.NIL));
        return new Index(globals, new Constant(name), tokens.lastLine());
    }

    Expression field(Expression object) {
        return new Index(object, new Constant(tokens.name()), tokens.lastLine());
    }

    private Expression primary() {
        if (tokens.at(Token.NAME)) {
            return variable();
        }
        int line = tokens.line();
        if (!tokens.accept(Token.OPEN_PAREN)) {
            throw tokens.error("unexpected symbol");
        }
        Expression inner = expression();
        tokens.expectClosing(Token.CLOSE_PAREN, Token.OPEN_PAREN, line);
        return new Parenthesised(inner);
    }

    Expression suffixed() {
        int line = tokens.line();
        Expression result = primary();
        while (true) {
            if (tokens.accept(Token.DOT)) {
                result = field(result);
            } else if (tokens.at(Token.OPEN_BRACKET)) {
                result = new Index(result, bracketed(), tokens.lastLine());
            } else if (tokens.accept(Token.COLON)) {
                int methodLine = tokens.line();
                result = new Call(result, tokens.name(), arguments(line), line, methodLine);
            } else if (tokens.at(Token.OPEN_PAREN) || tokens.at(Token.STRING) || tokens.at(Token.OPEN_BRACE)) {
                result = new Call(result, null, arguments(line), line, line);
            } else {
                return result;
            }
        }
    }

    private Expression bracketed() {
        tokens.take();
        Expression key = expression();
        tokens.expect(Token.CLOSE_BRACKET);
        return key;
    }

    private List<Expression> arguments(int line) {
        if (tokens.at(Token.STRING) || tokens.at(Token.OPEN_BRACE)) {
            return List.of(simple());
        }
        if (!tokens.accept(Token.OPEN_PAREN)) {
            throw tokens.error("function arguments expected");
        }
        List<Expression> arguments = tokens.at(Token.CLOSE_PAREN) ? List.of() : list();
        tokens.expectClosing(Token.CLOSE_PAREN, Token.OPEN_PAREN, line);
        return arguments;
    }

    private Expression constructor() {
        int line = tokens.take().line();
        List<Field> fields = new ArrayList<>();
        while (!tokens.at(Token.CLOSE_BRACE)) {
            Expression key = null;
            if (tokens.at(Token.OPEN_BRACKET) || (tokens.at(Token.NAME) && tokens.peek() == Token.ASSIGN)) {
                key = tokens.at(Token.NAME) ? new Constant(tokens.name()) : bracketed();
                tokens.expect(Token.ASSIGN);
            }
            fields.add(new Field(key, expression(), tokens.lastLine()));
            if (!tokens.accept(Token.COMMA) && !tokens.accept(Token.SEMICOLON)) {
                break;
            }
        }
        tokens.expectClosing(Token.CLOSE_BRACE, Token.OPEN_BRACE, line);
        return new Constructor(fields, line, tokens.lastLine());
    }
}
